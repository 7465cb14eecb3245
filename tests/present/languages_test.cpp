#include <map>
#include <set>
#include <sstream>

#include "dsl/words.hpp"
#include "present/steps/sentences.hpp"
#include "rules/built_in.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

/// All that a language must translate, by key.
std::map<std::string, std::string> english_templates() {
    std::map<std::string, std::string> templates;
    for (const auto& [key, text] : phrasebook("en")) {
        templates.emplace(key, text);
    }
    const auto add = [&](const std::string& key, const std::string& text) {
        CAPTURE(key);
        CHECK(templates.try_emplace(key, text).first->second == text);
    };
    for (const Rule& rule : built_in_rules().all()) {
        if (!rule.sentence.empty()) {
            add(sentence_key(rule), rule.sentence);
        }
        for (const Alias& alias : rule.aliases) {
            if (!alias.description.empty()) {
                add(description_key(alias, rule), alias.description);
            }
        }
    }
    return templates;
}

std::set<std::string> placeholders_of(std::string_view text) {
    std::set<std::string> placeholders;
    filled(text, [&](std::string_view inner) {
        std::istringstream words{std::string(inner)};
        for (std::string word; words >> word;) {
            placeholders.insert(word.substr(0, word.find_first_of(".+!")));
        }
        return std::string();
    });
    return placeholders;
}

std::string french_steps(const std::string& problem) {
    return command({"steps", "-", "--lang", "fr"}, problem).out;
}

}  // namespace

TEST_CASE("each language has every sentence, with the same placeholders, and no other") {
    const std::map<std::string, std::string> english = english_templates();
    REQUIRE(languages().size() > 1);
    for (const std::string& language : languages()) {
        const Phrasebook& book = phrasebook(language);
        for (const auto& [key, text] : english) {
            CAPTURE(language, key);
            if (const auto found = book.find(key); found != book.end()) {
                CHECK(placeholders_of(found->second) == placeholders_of(text));
            } else if (language != "en") {
                FAIL_CHECK("the sentence is missing");
            }
        }
        for (const auto& entry : book) {
            const std::string key(entry.first);
            CAPTURE(language, key);
            CHECK(english.contains(key));
        }
    }
}

TEST_CASE("French contracts and capitalises articles, and leaves names that look like them") {
    const Speaking french("fr");
    CHECK(say("center(circle)", "le cercle k") == "le centre du cercle k");
    CHECK(say("dist(point, line)", "le milieu M", "le cercle k") ==
          "la distance du milieu M au cercle k");
    CHECK(say("radius(circle)", "un cercle") == "le rayon d'un cercle");
    CHECK(say("radius(circle)", "le") == "le rayon de le");
    CHECK(say("sin(number)", "le + 1") == "le sinus de le + 1");
    CHECK(with_capital("la droite (AB) est tracée.") == "La droite (AB) est tracée.");
    CHECK(with_capital("l'angle ABC est droit.") == "L'angle ABC est droit.");
    CHECK(with_capital("la est tracée.") == "la est tracée.");
    CHECK(with_capital("l' est tracée.") == "l' est tracée.");
}

TEST_CASE("steps are in French, with a textbook's theorems and names") {
    CHECK(contains(french_steps("A = (0, 0);B = (6, 0);point C;dist(A, C) = 5;dist(B, C) = 4"),
                   "Tracer le cercle k1 de centre A et de rayon 5 : il passe par C, car AC = 5."));
    const std::string median = french_steps(project_text("examples/median.gcs"));
    CHECK(contains(median, "Soit D le quatrième sommet du parallélogramme"));
    CHECK(contains(median, "se coupent en leur milieu"));
}

TEST_CASE("a user's rule keeps its sentence under a built-in rule's name") {
    const std::array files{
        source("point P, Q;number r;rule circle_about_point;if dist(Q, P) = r;known Q, r;"
               "then on(P, circle(Q, r));say Swing {it} about {Q}.",
               "loci.rules")};
    const Speaking french("fr");
    const std::string steps = solved("A = (0, 0);point C;dist(A, C) = 5;y(C) = 3", {{Listing::all}},
                                     load_rules(files, {}))
                                  .steps;
    CHECK(contains(steps, "Swing k1 about A."));
    CHECK(contains(steps, "Placer le point A"));
}

TEST_CASE("JSON keeps its keys and its status in French") {
    const std::string json = command({"solve", "-", "--json", "--lang", "fr"}, "A = (0, 0)").out;
    CHECK(contains(json, R"("status": "well-constrained")"));
    CHECK(contains(json, "Problème bien contraint"));
}

}  // namespace gcs::core::test
