#include "rules/built_in.hpp"

#include <fmt/core.h>

#include "dsl/syntax/names.hpp"

namespace gcs::core {

namespace {

struct NamedText {
    std::string_view name;
    std::string_view text;
};

constexpr auto built_in_files = std::to_array<NamedText>({
#include "rule_files.inc"
});

constexpr auto textbook_files = std::to_array<NamedText>({
#include "textbook_files.inc"
});

constexpr auto structural_rules = std::to_array<NamedText>({
    {"definition", "A term whose arguments are known is worked out."},
    {"intersection", "A point on two loci is where they meet."},
    {"condition", "Choices on which a condition or a constraint fails are dropped."},
    {"first_side", "A known distance starts a rigid part (Sunde's CD-set)."},
    {"span_of_part",
     "A distance inside a rigid part holds wherever the part goes. This joins three parts that "
     "pairwise share a point, a line or a circle (Fudos)."},
    {"merge_parts", "Two rigid parts that share enough to fix each other become one."},
    {"parallelogram",
     "Four sides, two of them opposite and at a known angle, close through a parallelogram "
     "(Verroust)."},
    {"polygon",
     "Sides tied by angles (Sunde's CA-sets) are added up, which leaves a triangle (Schreck and "
     "Schramm)."},
    {"regular_polygon",
     "Equal sides around a circle, or three anywhere, are turns of one another."},
    {"linear_equations",
     "Once directions are known, coordinates, offsets and radii follow by elimination."},
    {"quadratic_equation", "A distance fixes the one freedom that linear equations leave it."},
    {"similar_figure",
     "Where only one length is given, a figure of the right shape is built first, and then "
     "scaled."},
    {"proportionals",
     "A length that equations of degree at most two give in turn is constructed by proportionals "
     "and square roots."},
    {"touching_sphere",
     "In space, each contact of a sphere after the first is a linear equation, which leaves a "
     "quadratic (Fermat)."},
    {"numeric_block", "The smallest part that no rule can build is solved numerically."},
    {"handle", "What is loose is chosen freely (Thierry, Mathis and Schreck)."},
});

void add_rules_of(const Source& source, std::vector<Rule>& rules) {
    for (Rule& rule : read_rules(source, rules)) {
        rules.push_back(std::move(rule));
    }
}

std::vector<Rule> rules_of(std::span<const NamedText> files) {
    std::vector<Rule> rules;
    for (const NamedText& file : files) {
        add_rules_of(Source(std::string(file.name), std::string(file.text)), rules);
    }
    for (Rule& rule : rules) {
        rule.built_in = true;
    }
    return rules;
}

constexpr std::string_view catalogue = "catalogue.rules";

/// The catalogue comes last, so that of two ways that cost the same the general one is met first.
std::vector<Rule> textbook_rules() {
    auto files = textbook_files;
    std::stable_partition(files.begin(), files.end(),
                          [](const NamedText& file) { return file.name != catalogue; });
    return rules_of(files);
}

/// A class that has not had a topic has not had the catalogue's lemmas on it either.
std::string_view topic_of(const Rule& rule) {
    if (!rule.built_in || rule.file != catalogue) {
        return rule.file;
    }
    return rule.name == "side_from_centroid_and_incenter" ? "triangle-centres.rules"
                                                          : "triangle-metric.rules";
}

void leave_out(std::vector<Rule>& rules, std::span<const std::string> names) {
    constexpr std::array<std::string_view, 5> essential{"definition", "intersection", "condition",
                                                        "first_side", "handle"};
    const auto goes_by = [](const Rule& rule, const std::string& name) {
        const auto is_named = [&](std::string_view file) {
            return file == name || file == name + ".rules";
        };
        return rule.name == name || is_named(rule.file) || is_named(topic_of(rule)) ||
               (rule.textbook && name == "textbook");
    };
    for (const std::string& name : names) {
        if (std::count(essential.begin(), essential.end(), name) > 0) {
            throw BadInput("--without", fmt::format("no construction can do without `{}`", name));
        }
        if (std::none_of(rules.begin(), rules.end(),
                         [&](const Rule& rule) { return goes_by(rule, name); })) {
            Spelling spelling(name);
            for (const Rule& rule : rules) {
                spelling.consider(rule.name);
            }
            throw BadInput("--without",
                           fmt::format("`gcs rules` lists no rule or file called `{}`{}", name,
                                       spelling.suggestion()));
        }
    }
    std::erase_if(rules, [&](const Rule& rule) {
        return std::count(essential.begin(), essential.end(), rule.name) == 0 &&
               std::any_of(names.begin(), names.end(),
                           [&](const std::string& name) { return goes_by(rule, name); });
    });
}

}  // namespace

Rulebook load_rules(std::span<const Source> files, std::span<const std::string> left_out) {
    std::vector<Rule> own;
    for (const Source& file : files) {
        add_rules_of(file, own);
    }
    // So a file stays good when a later release has a rule of the same name.
    std::vector<Rule> rules = rules_of(built_in_files);
    std::erase_if(rules, [&](const Rule& rule) { return has_rule(own, rule.name); });
    for (const NamedText& entry : structural_rules) {
        Rule& rule = rules.emplace_back();
        rule.name = entry.name;
        rule.sentence = entry.text;
        rule.type = Rule::Type::structural;
        rule.textbook = entry.name == "similar_figure" || entry.name == "proportionals";
        rule.built_in = true;
        rule.file = "structural rules";
    }
    std::move(own.begin(), own.end(), std::back_inserter(rules));
    Rulebook book(std::move(rules), textbook_rules);
    if (left_out.empty()) {
        return book;
    }
    std::vector<Rule> kept(book.all().begin(), book.all().end());
    leave_out(kept, left_out);
    return Rulebook(std::move(kept));
}

}  // namespace gcs::core
