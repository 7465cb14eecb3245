#include "dsl/text/files.hpp"
#include "reading.hpp"

namespace gcs::core::test {

namespace {

using namespace std::string_literals;

template <class Unit>
std::string wide_bytes(std::basic_string_view<Unit> text, bool big_endian) {
    std::string bytes;
    for (const Unit unit : text) {
        for (std::size_t index = 0; index < sizeof(Unit); ++index) {
            bytes +=
                static_cast<char>(unit >> (8 * (big_endian ? sizeof(Unit) - 1 - index : index)));
        }
    }
    return bytes;
}

}  // namespace

TEST_CASE("a file gives the same names and values in every encoding") {
    constexpr std::u16string_view utf16 = u"\uFEFF# café\r\nparam é = 30°\r\nnée = 2 × é\r\n";
    constexpr std::u32string_view utf32 = U"\uFEFF# café\r\nparam é = 30°\r\nnée = 2 × é\r\n";
    std::vector<std::string> files{
        "# café\nparam é = 30°\nnée = 2 × é",
        "\uFEFF# café\rparam é = 30°\r\uFEFFnée = 2 × é\r\x1A",
        "# caf\xE9\r\nparam\xA0\xE9 = 30\xBA\r\nn\xE9\x65 = 2 \xD7 \xE9\r\n\x1A\r\n",
        "# caf\xE9\nparam é = 30°\nnée = 2 × é # \0\x01\n"s,
        "# café\nparam e\u0301 = 30°\nne\u0301e = 2 × é\n"};
    for (const bool big_endian : {false, true}) {
        for (const std::size_t without_mark : {0, 1}) {
            files.push_back(wide_bytes(utf16.substr(without_mark), big_endian));
            files.push_back(wide_bytes(utf32.substr(without_mark), big_endian));
        }
    }
    for (const std::string& file : files) {
        CAPTURE(&file - files.data());
        const Problem problem = problem_in(file);
        CHECK(problem.source->line(1) == "# café");
        CHECK(problem.names.back().text == "née");
        CHECK(problem.names.back().line == 3);
        CHECK(last_number_in(file) == 60);
    }
}

TEST_CASE("a primed letter of Windows-1252 is not taken for the UTF-8 that it looks like") {
    CHECK(problem_in("\xC9\x92 = 30\xB0").names.at(0).text == "É'");
}

TEST_CASE("a file that is no problem gets one message, which says what it is") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "1:1: the file states no problem"},
        {"\uFEFF# nothing\n\n", "1:1: the file states no problem"},
        {"PK\x03\x04\x14\0\0\0geogebra.xml\n\xFF\n"s, "1:1: this is a zip archive"},
        {"{\\rtf1\\ansi\npoint A\\par\n}", "1:1: this is rich text"},
        {"%PDF-1.7\n%\xE2\xE3\n1 0 obj\n", "1:1: this is a PDF"},
        {"<!DOCTYPE GCS>\n<Objects>\n</Objects>\n", "1:1: this is XML, such as GeoSolver"},
        {"\n<Objects>\n<Point key=\"p0\"/>\n", "1:1: this is XML"},
        {wide_bytes(std::u16string_view(u"\uFEFF<?xml version='1.0'?>\n<a/>"), false),
         "1:1: this is XML"},
        {"\x7F\x45LF\x02\x01\x01\0\0\0\0\n\x03\n"s, "1:1: this is binary data"},
        {"\x93\x01\xF2\n\x84\x02\n", "1:1: this is binary data"},
        {std::string(64, '\0'), "1:1: this is binary data"},
        {"\xFF\xFEp\0o"s, "1:1: this file begins as UTF-16LE, but is cut short"},
        {"é = 1\n\xE9 = 2\n", "2:1: this line is not UTF-8, though"},
        {"# \xF2\xEE\xF7\xEA\xE0 \xEA\xF0\xF3\xE3 \xF3\xE3\xEE\xEB\npoint \xC6\n",
         "2:1: this file is in neither Unicode nor Windows-1252"}};
    for (const auto& [bytes, expected] : cases) {
        CHECK_THAT(problem_refusal(bytes), StartsWith(expected));
    }
    CHECK_THAT(rules_refusal("%PDF-1.7\n"), StartsWith("1:1: this is a PDF"));
    CHECK(to_text(refusals_of([] { problem_in("{\\rtf1"); }).at(0)) ==
          "in.gcs:1:1: error: this is rich text (RTF); save it as plain text\n");
}

TEST_CASE("a path that is no readable file says why") {
    CHECK_THAT(refusal_of([] { read_source_file(project_path("examples")); }),
               has_part("this is a folder"));
    CHECK_THAT(refusal_of([] { read_source_file(project_path("absent.gcs")); }),
               has_part("cannot read this file"));
    CHECK(read_source_file(project_path("examples/median.gcs")).statement(2) == "param b = 5");
}

}  // namespace gcs::core::test
