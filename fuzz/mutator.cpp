// Changing bytes seldom leaves a problem that can be read. These changes mostly do, and so reach
// the solver: a line is dropped or added, or a point or a number is replaced.
#include <algorithm>
#include <array>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace {

// In a form, `$` and a letter stand for: p a point, l a line, k a circle, n a number, c a constant,
// and N a new name.
constexpr auto statements = std::to_array<std::string_view>({"point $N",
                                                             "point $N near ($c, $c)",
                                                             "$N = $p",
                                                             "$N = $p",
                                                             "$N = ($c, $c)",
                                                             "$p = $p",
                                                             "triangle $p, $p, $N",
                                                             "dist($p, $p) = $n",
                                                             "dist($p, $p) = $c",
                                                             "dist($p, $l) = $n",
                                                             "angle($p, $p, $p) = $n",
                                                             "angle($l, $l) = $n",
                                                             "turn($p, $p, $p, $p) = $n",
                                                             "$n = $n",
                                                             "on($p, $l)",
                                                             "on($p, $k)",
                                                             "parallel($l, $l)",
                                                             "perpendicular($l, $l)",
                                                             "horizontal($l)",
                                                             "tangent($l, $k)",
                                                             "tangent($k, $k)",
                                                             "concentric($k, $k)",
                                                             "collinear($p, $p, $p)",
                                                             "symmetric($p, $p, $l)",
                                                             "require $n > $n",
                                                             "require not ccw($p, $p, $p)",
                                                             "require same_side($p, $p, $l)",
                                                             "require inside($p, $p, $p, $p)"});
constexpr auto points = std::to_array<std::string_view>(
    {"origin", "($c, $c)", "midpoint($p, $p)", "foot($p, $l)", "reflection($p, $l)", "center($k)",
     "intersection($l, $l)", "intersection($l, $k)", "intersection($k, $k)", "polar($p, $n, $n)",
     "along($p, $p, $n)", "centroid($p, $p, $p)", "orthocenter($p, $p, $p)",
     "incenter($p, $p, $p)"});
constexpr auto lines = std::to_array<std::string_view>(
    {"line($p, $p)", "line($p, $p)", "segment($p, $p)", "x_axis", "axis($p, $n)",
     "parallel_through($l, $p)", "perpendicular_bisector($p, $p)", "bisector($p, $p, $p)"});
constexpr auto circles =
    std::to_array<std::string_view>({"circle($p, $n)", "circle($p, $p)", "circle($p, $p, $p)",
                                     "incircle($p, $p, $p)", "arc($p, $p, $p)"});
constexpr auto numbers = std::to_array<std::string_view>({"$c",
                                                          "$c",
                                                          "$c",
                                                          "$c",
                                                          "$c",
                                                          "$c",
                                                          "dist($p, $p)",
                                                          "dist($p, $p)",
                                                          "x($p)",
                                                          "radius($k)",
                                                          "area($p, $p, $p)",
                                                          "angle($p, $p, $p)",
                                                          "direction($p, $p)",
                                                          "($n + $n)",
                                                          "($n - $n)",
                                                          "$n * $n",
                                                          "$n / $n",
                                                          "($n)^$c",
                                                          "sqrt($n)",
                                                          "abs($n)",
                                                          "sin($n)",
                                                          "tan($n)"});
constexpr auto constants = std::to_array<std::string_view>(
    {"0", "1", "2", "3", "4", "5", "7", "-1", "0.5", "30", "60", "90", "180", "360", "1e-9", "1e9",
     "1e-100", "1e100", "1.000000000001"});

bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

class Mutator {
public:
    Mutator(std::string text, unsigned seed) : text_(std::move(text)), random_(seed) {
        for (std::size_t at = 0; at < text_.size(); ++at) {
            if (text_[at] == '#') {
                text_.erase(at, text_.find('\n', at) - at);
            } else if (is_capital(text_[at])) {
                names_.push_back(text_.substr(at, word_length(at)));
            }
        }
    }

    std::string mutated() {
        const std::size_t kind = text_.empty() ? 0 : random_() % 6;
        if (kind == 1 || kind == 2) {
            const std::size_t start = text_.rfind('\n', random_() % text_.size()) + 1;
            text_.erase(start, text_.find('\n', start) - start);
        }
        if (kind <= 1) {
            text_ += "\n" + expanded(one_of(statements));
        } else if (kind == 3) {
            replace_word("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "$p");
        } else if (kind > 3) {
            replace_word("0123456789", kind == 4 ? "$c" : "$n");
        }
        return text_;
    }

private:
    template <class List>
    std::string_view one_of(const List& list) {
        return list[random_() % list.size()];
    }

    [[nodiscard]] std::size_t word_length(std::size_t at) const {
        return std::min(text_.find_first_of(" ,()\n", at), text_.size()) - at;
    }

    void replace_word(const char* initials, std::string_view form) {
        const std::size_t at = text_.find_first_of(initials, random_() % text_.size());
        if (at != std::string::npos) {
            text_.replace(at, word_length(at), expanded(form));
        }
    }

    std::string form_of(char kind) {
        switch (kind) {
            case 'p':
                return std::string(names_.empty() || random_() % 6 == 0 ? one_of(points)
                                                                        : one_of(names_));
            case 'l':
                return std::string(one_of(lines));
            case 'k':
                return std::string(one_of(circles));
            case 'n':
                return std::string(one_of(numbers));
            case 'N':
                return "Z" + std::to_string(random_() % 100);
            default:
                return std::string(one_of(constants));
        }
    }

    std::string expanded(std::string_view form) {
        constexpr std::size_t longest = 300;
        std::string text(form);
        for (std::size_t at = text.find('$'); at < longest; at = text.find('$', at)) {
            text.replace(at, 2, form_of(text[at + 1]));
        }
        return text;
    }

    std::string text_;
    std::minstd_rand random_;
    std::vector<std::string> names_;
};

}  // namespace

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t room, unsigned seed) {
    if (seed % 8 == 0) {
        return LLVMFuzzerMutate(data, size, room);
    }
    const std::string text = Mutator(std::string(data, data + size), seed).mutated();
    size = std::min(text.size(), room);
    std::copy_n(text.begin(), size, data);
    return size;
}
