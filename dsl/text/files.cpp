#include "dsl/text/files.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>

#include "dsl/text/limits.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

[[noreturn]] void refuse_unreadable(const std::string& name) {
    throw BadInput(
        name, say("file_unreadable", std::generic_category().message(errno != 0 ? errno : EIO)));
}

/// Stops just past the limit, which is enough for Source to refuse it.
Source read_at_most(std::istream& input, const std::string& name, std::size_t expected) {
    std::string bytes;
    bytes.reserve(expected <= limits::file_bytes ? expected : 0);
    std::array<char, 1U << 14U> block{};
    errno = 0;
    while (input && bytes.size() <= limits::file_bytes) {
        input.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(input.gcount()));
    }
    if (input.bad()) {
        refuse_unreadable(name);
    }
    return {name, std::move(bytes)};
}

}  // namespace

Source read_source(std::istream& input, const std::string& name) {
    return read_at_most(input, name, 0);
}

Source read_source_file(const std::string& path) {
    std::error_code unknown;
    if (std::filesystem::is_directory(path, unknown)) {
        throw BadInput(path, say("file_is_folder"));
    }
    const std::uintmax_t size = std::filesystem::file_size(path, unknown);
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        refuse_unreadable(path);
    }
    return read_at_most(file, path, unknown ? 0 : size);
}

}  // namespace gcs::core
