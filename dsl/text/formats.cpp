#include "dsl/text/formats.hpp"

#include <array>

#include "dsl/text/faults.hpp"
#include "dsl/words.hpp"

namespace gcs::core {

namespace {

struct Format {
    std::string_view start;
    std::string_view message;
};

constexpr std::string_view xml_message = "file_is_xml";

constexpr auto other_formats = std::to_array<Format>({
    {"PK\x03\x04", "file_is_zip"},
    {"\x1F\x8B", "file_is_gzip"},
    {"\xD0\xCF\x11\xE0", "file_is_office"},
    {"{\\rtf", "file_is_rtf"},
    {"%PDF-", "file_is_pdf"},
    {"\x89PNG", "file_is_picture"},
    {"\xFF\xD8\xFF", "file_is_picture"},
    {"<?", xml_message},
    {"<!", xml_message},
    {"{", "file_is_json"},
});

}  // namespace

void refuse_other_formats(const std::string& name, std::string_view bytes) {
    bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of(" \t\r\n")));
    for (const Format& format : other_formats) {
        if (bytes.starts_with(format.start)) {
            refuse_file(name, say(format.message));
        }
    }
    if (bytes.starts_with('<') && bytes.find('>') < bytes.find_first_of("\r\n")) {
        refuse_file(name, say(xml_message));
    }
}

}  // namespace gcs::core
