#include "dsl/text/formats.hpp"

#include <array>

#include "dsl/text/faults.hpp"

namespace gcs::core {

namespace {

struct Format {
    std::string_view start;
    std::string_view message;
};

constexpr std::string_view xml_message =
    "this is XML, such as GeoSolver also saves as .gcs, or HTML; gcs reads plain text with one "
    "statement a line, such as `dist(A, B) = 5`, so write the problem in that form";

constexpr auto other_formats = std::to_array<Format>({
    {"PK\x03\x04",
     "this is a zip archive, as a .ggb or .docx file is; unpack the problem, or save its "
     "statements as plain text"},
    {"\x1F\x8B", "this file is compressed; unpack it with gunzip"},
    {"\xD0\xCF\x11\xE0", "this is a Word or Excel document; save its statements as plain text"},
    {"{\\rtf", "this is rich text (RTF); save it as plain text"},
    {"%PDF-", "this is a PDF document; copy its statements into a plain text file"},
    {"\x89PNG", "this is a picture; give the text file that states the problem"},
    {"\xFF\xD8\xFF", "this is a picture; give the text file that states the problem"},
    {"<?", xml_message},
    {"<!", xml_message},
    {"{",
     "this looks like JSON; gcs reads plain text with one statement a line, such as "
     "`dist(A, B) = 5`"},
});

}  // namespace

void refuse_other_formats(const std::string& name, std::string_view bytes) {
    bytes.remove_prefix(std::min(bytes.size(), bytes.find_first_not_of(" \t\r\n")));
    for (const Format& format : other_formats) {
        if (bytes.starts_with(format.start)) {
            refuse_file(name, std::string(format.message));
        }
    }
    if (bytes.starts_with('<') && bytes.find('>') < bytes.find_first_of("\r\n")) {
        refuse_file(name, std::string(xml_message));
    }
}

}  // namespace gcs::core
