#include "present/geogebra/archive.hpp"

#include <zip.h>

#include <cstdio>
#include <ctime>
#include <memory>

#include "dsl/source.hpp"

namespace gcs::core::geogebra {

namespace {

void expect_zip(bool succeeded) {
    if (!succeeded) {
        throw BadInput("gcs", "the GeoGebra file could not be zipped");
    }
}

/// Zip keeps local times, so this is the same date in any zone.
std::time_t fixed_date() {
    std::tm date{};
    date.tm_year = 100;
    date.tm_mday = 1;
    date.tm_isdst = -1;
    return std::mktime(&date);
}

}  // namespace

std::string zipped(const std::string& name, std::string_view content) {
    using ZipSource = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;
    const ZipSource buffer(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    expect_zip(buffer != nullptr);
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    expect_zip(archive != nullptr);
    zip_source_keep(buffer.get());  // The archive frees it too.

    ZipSource entry(zip_source_buffer(archive.get(), content.data(), content.size(), 0),
                    zip_source_free);
    expect_zip(entry != nullptr && zip_file_add(archive.get(), name.c_str(), entry.get(), 0) == 0);
    std::ignore = entry.release();
    expect_zip(zip_file_set_mtime(archive.get(), 0, fixed_date(), 0) == 0 &&
               zip_close(archive.get()) == 0);
    std::ignore = archive.release();

    zip_stat_t status;
    expect_zip(zip_source_stat(buffer.get(), &status) == 0 && zip_source_open(buffer.get()) == 0);
    std::string bytes(status.size, '\0');
    const zip_int64_t read = zip_source_read(buffer.get(), bytes.data(), bytes.size());
    zip_source_close(buffer.get());
    expect_zip(read == static_cast<zip_int64_t>(bytes.size()));
    return bytes;
}

}  // namespace gcs::core::geogebra
