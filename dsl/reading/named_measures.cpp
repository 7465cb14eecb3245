#include "dsl/reading/named_measures.hpp"

#include <algorithm>
#include <set>

#include "dsl/syntax/names.hpp"

namespace gcs::core {

namespace {

using PointNames = std::vector<std::string_view>;

/// Appends `count` different points whose names spell the text, if there are such.
bool split_into_points(std::string_view text, std::size_t count, const Checker& scope,
                       PointNames& points) {
    for (std::size_t length = count == 1 ? text.size() : 1; length + count - 1 <= text.size();
         ++length) {
        const std::string_view name = text.substr(0, length);
        const Operand* known = scope.lookup(name);
        if (known != nullptr && known->sort == Sort::point &&
            std::count(points.begin(), points.end(), name) == 0) {
            points.push_back(name);
            if (count == 1 || split_into_points(text.substr(length), count - 1, scope, points)) {
                return true;
            }
            points.pop_back();
        }
    }
    return false;
}

PointNames points_in_a_row(std::string_view name, const Checker& scope) {
    constexpr std::size_t longest = 60;
    PointNames points;
    if (name.size() <= longest && !split_into_points(name, 2, scope, points)) {
        split_into_points(name, 3, scope, points);
    }
    return points;
}

bool measures_just(const Terms& terms, TermId number, const PointNames& points,
                   const Checker& scope) {
    std::set<TermId> wanted;
    for (const std::string_view name : points) {
        wanted.insert(scope.lookup(name)->term);
    }
    std::set<TermId> seen;
    for (std::vector<TermId> pending{number}; !pending.empty();) {
        const TermId id = pending.back();
        pending.pop_back();
        if (!seen.insert(id).second || wanted.contains(id)) {
            continue;
        }
        if (like(terms[id].kind) == Kind::point) {
            return false;
        }
        if (!terms[id].unknown) {
            const auto inputs = terms[id].step.inputs();
            pending.insert(pending.end(), inputs.begin(), inputs.end());
        }
    }
    return std::includes(seen.begin(), seen.end(), wanted.begin(), wanted.end());
}

/// Labels and functions are no use of a name. Of an unreadable line, any word may be.
std::vector<std::string_view> names_used(std::string_view text) {
    try {
        const Statement statement = parse_statement(text);
        std::vector<std::string_view> names;
        for (const Expression* part :
             {&statement.body, &statement.low, &statement.high, &statement.hint}) {
            for (const Token& token : *part) {
                if (token.type == Token::Type::name) {
                    names.push_back(token.text);
                }
            }
        }
        return names;
    } catch (const Mistake&) {
        return names_in(text);
    }
}

}  // namespace

LinesByName unused(LinesByName names, const Source& source, std::span<const Setting> settings) {
    for (int line = 1; line <= source.line_count() && !names.empty(); ++line) {
        const std::string_view text = source.statement(line);
        for (const std::string_view name : text.empty() ? PointNames() : names_used(text)) {
            if (const auto found = names.find(name); found != names.end() && found->second < line) {
                names.erase(found);
            }
        }
    }
    for (const Setting& setting : settings) {
        for (const std::string_view name : names_in(setting.value)) {
            names.erase(name);
        }
    }
    return names;
}

std::vector<NamedMeasure> named_measures(const Problem& problem, const Checker& scope,
                                         std::span<const Setting> settings) {
    std::vector<const Name*> suspects;
    LinesByName unused_since;
    for (const Name& name : problem.names) {
        if (name.sort == Sort::number && name.origin == Name::Origin::definition &&
            !points_in_a_row(name.text, scope).empty()) {
            suspects.push_back(&name);
            unused_since.emplace(name.text, name.line);
        }
    }
    unused_since = unused(std::move(unused_since), *problem.source, settings);
    std::vector<NamedMeasure> found;
    for (const Name* name : suspects) {
        if (!measures_just(problem.terms, name->term, points_in_a_row(name->text, scope), scope)) {
            found.push_back({name, !unused_since.contains(name->text)});
        }
    }
    return found;
}

}  // namespace gcs::core
