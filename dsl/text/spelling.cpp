#include "dsl/text/spelling.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "dsl/syntax/names.hpp"
#include "dsl/text/characters.hpp"
#include "dsl/text/encoding.hpp"

namespace gcs::core {

namespace {

/// A character of the result, and the bytes of the line that it stands for.
struct Letter {
    char32_t code = 0;
    std::uint32_t first = 0;
    std::uint32_t end = 0;
};
using Letters = std::vector<Letter>;

/// The signs that mean the same wherever they stand. None of them can be part of a name.
constexpr auto plain_signs = std::to_array<std::pair<std::u32string_view, std::u32string_view>>({
    {U"−‐‑‒–—﹣", U"-"},
    {U"×⋅∙∗•✕⨯", U"*"},
    {U"÷∕", U"/"},
    {U"′’‘´", U"'"},
    {U"″”", U"''"},
    {U"‴", U"'''"},
    {U"≤⩽≦", U"<="},
    {U"≥⩾≧", U">="},
    {U"…‥", U".."},
    {U"˚", U"°"},
    {U"½", U"(1/2)"},
    {U"¼", U"(1/4)"},
    {U"¾", U"(3/4)"},
});

/// After a digit, a fraction is added to it: 3½.
constexpr std::u32string_view fractions = U"¼½¾";
constexpr std::array<std::u32string_view, 3> decimals{U".25", U".5", U".75"};

constexpr std::u32string_view raised_signs = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
constexpr std::u32string_view lowered_signs = U"0123456789-+";

bool is_raised(char32_t code) {
    return raised_signs.find(code) != std::u32string_view::npos;
}

/// The ASCII character of a full-width one, and else the character itself.
char32_t narrowed(char32_t code) {
    return code >= U'！' && code <= U'～' ? code - U'！' + '!' : code;
}

std::string text_of(std::span<const Letter> letters) {
    std::string text;
    for (const Letter& letter : letters) {
        append_character(text, letter.code);
    }
    return text;
}

Letters letters_of(std::string_view line) {
    Letters letters;
    letters.reserve(line.size());
    for (std::uint32_t at = 0; at < line.size(); at = letters.back().end) {
        const Character next = first_character(line.substr(at));
        letters.push_back(
            next.length == 0 ? Letter{U'\uFFFD', at, at + 1}
                             : Letter{next.code, at, at + static_cast<std::uint32_t>(next.length)});
    }
    return letters;
}

bool drop_blanks_after_digit(Letters& letters) {
    const auto last = std::find_if(letters.rbegin(), letters.rend(),
                                   [](const Letter& letter) { return letter.code != ' '; });
    const bool is_after_digit = last != letters.rend() && is_digit(last->code);
    letters.erase(is_after_digit ? last.base() : letters.end(), letters.end());
    return is_after_digit;
}

Letters with_plain_signs(std::span<const Letter> typed) {
    Letters plain;
    plain.reserve(typed.size());
    for (const Letter& letter : typed) {
        const auto put = [&](char32_t code) { plain.push_back({code, letter.first, letter.end}); };
        const char32_t code = letter.code;
        if ((code >= ' ' && code < 0x80) || fits_name(code, false)) {
            put(code);
        } else if (is_blank(code)) {
            put(' ');
        } else if (const std::size_t fraction = fractions.find(code);
                   fraction < decimals.size() && drop_blanks_after_digit(plain)) {
            std::ranges::for_each(decimals[fraction], put);
        } else if (!is_invisible(code)) {
            const auto* sign = std::find_if(
                plain_signs.begin(), plain_signs.end(),
                [&](const auto& row) { return row.first.find(code) != std::u32string_view::npos; });
            if (sign == plain_signs.end()) {
                put(narrowed(code));
                continue;
            }
            // Three points in a row would make `1….5` and `1.…5` alike.
            if (sign->second == U".." && !plain.empty() && plain.back().code == '.') {
                put(' ');
            }
            std::for_each(sign->second.begin(), sign->second.end(), put);
        }
    }
    return plain;
}

/// Respells what depends on its neighbours: names, numbers, powers and roots.
class Respelling {
public:
    Respelling(std::span<const Letter> typed, Letters& result)
        : in_(with_plain_signs(typed)), out_(result) {}

    void run() {
        while (at_ < in_.size()) {
            if (is_degree_sign()) {
                put(U"°", at_ + 1);
            } else if (name_end(at_) > at_) {
                put_name();
            } else if (number_end(at_) > at_) {
                put_number();
            } else if (!put_power() && !put_root()) {
                const char32_t code = code_at(at_) == U'·' ? '*' : code_at(at_);
                put({&code, 1}, at_ + 1);
            }
        }
    }

private:
    [[nodiscard]] char32_t code_at(std::size_t at) const {
        return at < in_.size() ? in_[at].code : 0;
    }

    template <class Test>
    [[nodiscard]] std::size_t skip(std::size_t at, Test test) const {
        while (at < in_.size() && test(in_[at].code)) {
            ++at;
        }
        return at;
    }

    [[nodiscard]] std::size_t skip_blanks(std::size_t at) const { return skip(at, is_blank); }

    [[nodiscard]] std::size_t skip_digits(std::size_t at) const {
        return skip(at, [](char32_t code) { return is_digit(narrowed(code)); });
    }

    [[nodiscard]] std::size_t name_end(std::size_t at) const {
        if (!fits_name(code_at(at), true)) {
            return at;
        }
        return skip(skip(at, [](char32_t code) { return fits_name(code, false); }),
                    [](char32_t code) { return code == '\''; });
    }

    /// But for its exponent, which passes as a name.
    [[nodiscard]] std::size_t number_end(std::size_t at) const {
        const std::size_t end = skip_digits(at);
        return end > at && code_at(end) == '.' && code_at(end + 1) != '.' ? skip_digits(end + 1)
                                                                          : end;
    }

    [[nodiscard]] std::string text(std::size_t first, std::size_t end) const {
        return text_of(std::span(in_).subspan(first, end - first));
    }

    /// Writes `plain` for the letters up to `end`.
    void put(std::u32string_view plain, std::size_t end) {
        for (const char32_t code : plain) {
            out_.push_back({code, in_[at_].first, in_[end - 1].end});
        }
        at_ = end;
    }

    /// The ordinal sign is a letter, but no name can follow a number or a closing parenthesis.
    [[nodiscard]] bool is_degree_sign() const {
        if ((code_at(at_) != U'º' && code_at(at_) != U'ᵒ') || name_end(at_) != at_ + 1) {
            return false;
        }
        const auto before = std::find_if(out_.rbegin(), out_.rend(), [](const Letter& letter) {
            return !is_blank(letter.code);
        });
        return before != out_.rend() && (is_digit(before->code) || before->code == ')');
    }

    void put_name() {
        const std::size_t end = name_end(at_);
        const auto name = std::span(in_).subspan(at_, end - at_);
        constexpr char32_t first_accent = 0x300;
        if (std::all_of(name.begin(), name.end(),
                        [](const Letter& letter) { return letter.code < first_accent; })) {
            out_.insert(out_.end(), name.begin(), name.end());
        } else {
            for (const Letter& letter : letters_of(composed(text_of(name)))) {
                out_.push_back({letter.code, name.front().first, name.back().end});
            }
        }
        at_ = end;
    }

    void put_number() {
        const std::size_t first = at_;
        for (const std::size_t end = number_end(at_); at_ < end; ++at_) {
            out_.push_back({narrowed(in_[at_].code), in_[at_].first, in_[at_].end});
        }
        // In British print, 2·5 is two and a half.
        const std::size_t next = skip_digits(at_ + 1);
        if (code_at(at_) == U'·' && next > at_ + 1 && skip_digits(first) == at_ &&
            number_end(at_ + 1) == next && (text(at_ + 1, next) != "10" || !starts_power(next))) {
            put(U"·", at_ + 1);
        }
    }

    [[nodiscard]] bool starts_power(std::size_t at) const {
        const char32_t code = code_at(skip_blanks(at));
        return code == '^' || is_raised(code);
    }

    /// 30⁰ is typed for 30°. A power or `rad` after a² would be taken to belong to the 2.
    bool put_power() {
        const std::size_t end = skip(at_, is_raised);
        if (end == at_) {
            return false;
        }
        std::u32string typed;
        std::u32string power = U"^";
        for (std::size_t at = at_; at < end; ++at) {
            typed += code_at(at);
            power += lowered_signs[raised_signs.find(code_at(at))];
        }
        const std::size_t next = skip_blanks(end);
        if (power == U"^0" || !std::all_of(power.begin() + 2, power.end(), is_digit) ||
            !is_digit(power.back()) || starts_power(end) ||
            lower_case(text(next, name_end(next))) == "rad") {
            power = typed;
        } else if (fits_name(code_at(end), false) ||
                   (code_at(end) == '.' && code_at(end + 1) != '.')) {
            power += ' ';
        }
        put(power, end);
        return true;
    }

    /// Without parentheses, the root is of one number or name that nothing else clings to.
    bool put_root() {
        if (code_at(at_) != U'√') {
            return false;
        }
        const std::size_t first = skip_blanks(at_ + 1);
        const std::size_t end = std::max(name_end(first), number_end(first));
        if (end == first
                ? code_at(first) != '('
                : name_end(end) > end || code_at(skip_blanks(end)) == '(' || starts_power(end)) {
            return false;
        }
        std::u32string root =
            !out_.empty() && fits_name(out_.back().code, false) ? U" sqrt" : U"sqrt";
        put(end == first ? root : root.append(U"("), first);
        if (end > first) {
            const std::size_t start = out_.size();
            name_end(at_) > at_ ? put_name() : put_number();
            out_.push_back({')', out_[start].first, out_.back().end});
        }
        return true;
    }

    Letters in_;
    Letters& out_;
    std::size_t at_ = 0;
};

/// Where the sentence of a rule's `say`, `obvious` or `idea` line starts, or 0 on any other line.
std::size_t sentence_start(const Letters& line) {
    const auto shows = [](const Letter& letter) {
        return !is_blank(letter.code) && !is_invisible(letter.code);
    };
    const auto first = std::find_if(line.begin(), line.end(), shows);
    const auto end = std::find_if(
        first, line.end(), [](const Letter& letter) { return !fits_name(letter.code, false); });
    const auto sentence = std::find_if(end, line.end(), shows);
    const std::string word = lower_case(text_of({first, end}));
    return (word == "say" || word == "obvious" || word == "idea") && sentence != line.end() &&
                   sentence->code != '=' && sentence->code != ':'
               ? static_cast<std::size_t>(sentence - line.begin())
               : 0;
}

Letters respelled(std::string_view line) {
    const Letters typed = letters_of(line.substr(0, line.find('#')));
    const auto find = [&](Letters::const_iterator from, char32_t code) {
        return std::find_if(from, typed.end(),
                            [&](const Letter& letter) { return letter.code == code; });
    };
    Letters plain;
    plain.reserve(typed.size());
    const std::size_t sentence = sentence_start(typed);
    auto at = sentence > 0 ? typed.begin() + static_cast<std::ptrdiff_t>(sentence)
                           : find(typed.begin(), U'＃');
    Respelling({typed.begin(), at}, plain).run();
    // A sentence keeps its typography, but for the names between its braces.
    while (sentence > 0 && at != typed.end()) {
        const auto open = find(at, '{');
        plain.insert(plain.end(), at, open);
        at = find(open, '}');
        Respelling({open, at}, plain).run();
    }
    const auto is_space = [](const Letter& letter) {
        return letter.code == ' ' || letter.code == '\t';
    };
    while (!plain.empty() &&
           (is_space(plain.back()) || (plain.back().code == ';' && sentence == 0))) {
        plain.pop_back();
    }
    plain.erase(plain.begin(), std::find_if_not(plain.begin(), plain.end(), is_space));
    return plain;
}

}  // namespace

bool is_plain(std::string_view text) {
    // Blocks of a fixed length and a test without branches let the compiler take 16 bytes at once.
    const auto has_special = [](const char* bytes, std::size_t count) {
        unsigned char special = 0;
        for (std::size_t at = 0; at < count; ++at) {
            const auto byte = static_cast<signed char>(bytes[at]);
            const auto is = [&](char code) { return static_cast<unsigned char>(byte == code); };
            special |= (static_cast<unsigned char>(byte < ' ') ^ is('\n') ^ is('\r')) | is(';');
        }
        return special != 0;
    };
    constexpr std::size_t block = 256;
    for (; text.size() >= block; text.remove_prefix(block)) {
        if (has_special(text.data(), block)) {
            return false;
        }
    }
    return !has_special(text.data(), text.size());
}

std::string plain_statement(std::string_view line) {
    return text_of(respelled(line));
}

std::string_view typed_part(std::string_view line, std::size_t first, std::size_t count) {
    std::string text;
    std::size_t start = 0;
    std::size_t end = 0;
    for (const Letter& letter : respelled(line)) {
        if (text.size() <= first) {
            start = text.size() == first ? letter.first : letter.end;
        }
        end = text.size() < first + count ? letter.end : end;
        append_character(text, letter.code);
    }
    return line.substr(start, std::max(start, end) - start);
}

std::string plain_name(std::string_view typed) {
    const std::string text(typed);
    return is_plain(text) ? text : plain_statement(decoded(text, text));
}

}  // namespace gcs::core
