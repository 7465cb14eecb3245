// What a browser lacks of the native libraries. It knows Unicode itself, and the page can zip.
#include <emscripten.h>
#include <utf8proc.h>

#include <boost/locale/utf.hpp>

#include "dsl/source.hpp"
#include "kernels/algebra/examination.hpp"
#include "kernels/blocks/intervals.hpp"
#include "present/formats/cairo.hpp"
#include "present/geogebra/archive.hpp"

namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

// clang-format off
EM_JS(int, category_in_browser, (int code), {
    const letter = String.fromCodePoint(code);
    const backslash = String.fromCharCode(92);  // A written one does not survive the macro.
    return ['Zs', 'Cf', 'M'].findIndex((name) => new RegExp(backslash + `p{${name}}`, 'u').test(letter));
});

EM_JS(int, normalized_in_browser, (const utf8proc_uint8_t* text, int size, bool is_composed, utf8proc_uint8_t** result), {
    const decoded = new TextDecoder('utf-8', {ignoreBOM: true}).decode(HEAPU8.slice(text, text + size));
    const bytes = new TextEncoder().encode(decoded.normalize(is_composed ? 'NFC' : 'NFD'));
    const copy = _malloc(bytes.length + 1);
    HEAPU8.set(bytes, copy);
    HEAPU32[result / 4] = copy;
    return bytes.length;
});
// clang-format on

}  // namespace

utf8proc_ssize_t utf8proc_iterate(const utf8proc_uint8_t* text, utf8proc_ssize_t size,
                                  utf8proc_int32_t* code) {
    const auto* start = reinterpret_cast<const char*>(text);
    const char* end = start;
    const boost::locale::utf::code_point found = Utf8::decode(end, start + size);
    *code = static_cast<utf8proc_int32_t>(found);
    return boost::locale::utf::is_valid_codepoint(found) ? end - start : UTF8PROC_ERROR_INVALIDUTF8;
}

utf8proc_ssize_t utf8proc_encode_char(utf8proc_int32_t code, utf8proc_uint8_t* bytes) {
    auto* start = reinterpret_cast<char*>(bytes);
    return Utf8::encode(static_cast<boost::locale::utf::code_point>(code), start) - start;
}

/// Only those that gcs asks about.
utf8proc_category_t utf8proc_category(utf8proc_int32_t code) {
    constexpr std::array categories{UTF8PROC_CATEGORY_LO, UTF8PROC_CATEGORY_ZS,
                                    UTF8PROC_CATEGORY_CF, UTF8PROC_CATEGORY_MN};
    return categories[code == ' '                      ? 1
                      : code < 0x80 || code > 0x10FFFF ? 0
                                                       : category_in_browser(code) + 1];
}

int utf8proc_charwidth(utf8proc_int32_t code) {
    const utf8proc_category_t category = utf8proc_category(code);
    return category == UTF8PROC_CATEGORY_CF || category == UTF8PROC_CATEGORY_MN ? 0 : 1;
}

utf8proc_ssize_t utf8proc_map(const utf8proc_uint8_t* text, utf8proc_ssize_t size,
                              utf8proc_uint8_t** result, utf8proc_option_t form) {
    return normalized_in_browser(text, size, form == UTF8PROC_COMPOSE, result);
}

namespace gcs::core {

void* cairo_symbol(const char* /*name*/) {
    throw BadInput("gcs", "a browser has no Cairo");
}

/// The page zips it.
std::string geogebra::zipped(const std::string& /*name*/, std::string_view content) {
    return std::string(content);
}

Certificate certify_roots(const Block& /*block*/, const std::vector<double>& /*inputs*/,
                          Effort& /*effort*/, std::uint64_t /*work_limit*/) {
    throw BadInput("--certify", "WebAssembly cannot direct its rounding");
}

algebra::Findings algebra::examine(const Question& /*question*/, const Monitor& /*monitor*/) {
    return {.undecided = Undecided{"no_library"}};
}

std::optional<algebra::Radical> algebra::cosine_radical(int /*above*/, int /*below*/) {
    return std::nullopt;
}

}  // namespace gcs::core
