// What a scene shows, and that its labels can be read.
#include <filesystem>

#include "present/formats/formats.hpp"
#include "solver/scenes.hpp"
#include "support/solving.hpp"

namespace gcs::core::test {

namespace {

struct Staged {
    explicit Staged(const std::string& text)
        : problem(read_problem(source(text))),
          scene(solve_for_scene(problem, built_in_rules(), {{8}}).scene) {}

    [[nodiscard]] std::ptrdiff_t count(Item::Type type,
                                       std::optional<Style> style = std::nullopt) const {
        return std::count_if(scene.items.begin(), scene.items.end(), [&](const Item& item) {
            return item.type == type && item.style == style.value_or(item.style) &&
                   is_defined(item, scene.frames[0]);
        });
    }

    Problem problem;
    Scene scene;
};

Staged example(const std::string& name) {
    return Staged(project_text("examples/" + name + ".gcs"));
}

bool has_text(const Picture& picture, std::string_view wanted) {
    return std::any_of(picture.texts.begin(), picture.texts.end(),
                       [&](const Text& text) { return contains(text.text, wanted); });
}

bool overlap(const Rect& a, const Rect& b) {
    return a.low.x < b.high.x && b.low.x < a.high.x && a.low.y < b.high.y && b.low.y < a.high.y;
}

void check_texts(const Picture& picture) {
    const Rect page{{0, 0}, {picture.width, picture.height}};
    for (auto text = picture.texts.begin(); text != picture.texts.end(); ++text) {
        CAPTURE(text->text);
        CHECK(page.holds(text->box));
        CHECK(std::none_of(picture.texts.begin(), text,
                           [&](const Text& other) { return overlap(other.box, text->box); }));
    }
}

/// Whether a solid line of the figure runs through the middle of a label.
bool is_struck_through(const Text& text, const Picture& picture) {
    const Place inset = scaled(text.box.high - text.box.low, 0.2);
    const Rect core{text.box.low + inset, text.box.high - inset};
    return std::any_of(picture.marks.begin(), picture.marks.end(), [&](const Mark& mark) {
        for (int part = 0; part <= 400 && mark.weight == Weight::full && !mark.is_dashed() &&
                           mark.type <= Mark::Type::circle;
             ++part) {
            const Place at =
                mark.type == Mark::Type::circle
                    ? mark.at_angle(0.9 * part)
                    : mark.places[0] + scaled(mark.places[1] - mark.places[0], part / 400.0);
            if (core.holds({at, at})) {
                return true;
            }
        }
        return false;
    });
}

/// The examples, and the acceptance problems where they are beside the checkout.
std::vector<std::string> problem_files() {
    std::vector<std::string> files;
    for (const std::string folder : {"examples", "../shared/acceptance/problems/first",
                                     "../shared/acceptance/problems/classics"}) {
        std::error_code absent;
        for (const auto& file : std::filesystem::directory_iterator(project_path(folder), absent)) {
            if (file.path().extension() == ".gcs") {
                files.push_back(folder + "/" + file.path().filename().string());
            }
        }
    }
    return files;
}

}  // namespace

TEST_CASE("no label overlaps another or leaves the picture, in any view") {
    const std::vector<std::string> files = problem_files();
    REQUIRE(files.size() >= 15);
    for (const std::string& file : files) {
        CAPTURE(file);
        std::string text = project_text(file);
        std::erase(text, ';');
        const Staged staged(text);
        const Picture whole = lay_out(staged.scene, {});
        check_texts(whole);
        CHECK_FALSE(has_text(whole, "found no room"));
        for (const Text& label : whole.texts) {
            CAPTURE(label.text);
            CHECK_FALSE(is_struck_through(label, whole));
        }
        check_texts(lay_out(staged.scene, {View::Type::gallery}));
        if (!staged.scene.steps.steps.empty()) {
            check_texts(lay_out(staged.scene, {View::Type::sheet}));
            check_texts(lay_out(staged.scene, {View::Type::step, 0, 1}));
        }
    }
}

TEST_CASE("crowded, long, tiny and far-off labels stay apart and inside") {
    std::string crowd = "A = (0, 0);B = (1000, 0);";
    for (int index = 0; index < 300; ++index) {
        crowd += "P" + std::to_string(index) + " = (500, " + std::to_string(index) + " / 1000);";
    }
    const Picture crowded = lay_out(Staged(crowd).scene, {});
    check_texts(crowded);
    CHECK(has_text(crowded, "found no room"));
    for (const std::string& text :
         {"# " + std::string(900, 'W') + ";" + std::string(300, 'W') + " = (0, 0);point P",
          std::string("A = (1e9, 1e9)"), std::string("A = (0, 0);B = (1e-9, 0);k = circle(A, B)"),
          std::string("line l"), std::string("param a = 1")}) {
        const Staged staged(text);
        check_texts(lay_out(staged.scene, {}));
        CHECK_FALSE(contains(svg_file(lay_out(staged.scene, {})), "nan"));
    }
}

TEST_CASE("a triangle has its sides, dimensions, and two compass arcs") {
    const Staged staged = example("three-sides");
    CHECK(staged.count(Item::Type::segment, Style::result) == 3);
    CHECK(staged.count(Item::Type::length) == 3);
    CHECK(staged.count(Item::Type::compass_arc) == 2);
    CHECK(staged.count(Item::Type::circle) == 0);
    CHECK(has_text(lay_out(staged.scene, {}), "a = 7"));
}

TEST_CASE("differences of coordinates and diameters are dimensions") {
    const Picture picture = lay_out(Staged("A = (0, 0);point B;x(B) - x(A) = 41;y(B) - y(A) = "
                                           "17;circle k;center(k) = B;diameter(k) = 13")
                                        .scene,
                                    {});
    for (const std::string_view value : {"41", "17", "13"}) {
        CHECK(has_text(picture, value));
    }
}

TEST_CASE("right angles and equal lengths are marked") {
    const Staged square = example("square-in-triangle");
    CHECK(square.count(Item::Type::right_angle) == 2);
    CHECK(square.count(Item::Type::ticks) == 2);
    CHECK(square.count(Item::Type::point, Style::given) == 3);
    CHECK(example("three-sides").count(Item::Type::right_angle) == 0);
}

TEST_CASE("a step's picture has what is built by then") {
    const Staged staged = example("median");
    const Picture second = lay_out(staged.scene, {View::Type::step, 0, 2});
    const auto labels = [](const Picture& picture) {
        std::string all;
        for (const Text& text : picture.texts) {
            all += text.type == Text::Type::name ? text.text : "";
        }
        std::sort(all.begin(), all.end());
        return all;
    };
    CHECK(labels(second) == "ADM");
    CHECK(labels(lay_out(staged.scene, {})) == "ABCDM");
    CHECK(std::any_of(second.marks.begin(), second.marks.end(),
                      [](const Mark& mark) { return mark.pen->name == "lit"; }));
}

TEST_CASE("what is built on another sheet is drawn where it ends up") {
    const Staged staged(
        "A = (0, 0);B = (8, 0);point Q, R, S;dist(A, R) = 3;dist(A, S) = 4;dist(R, S) = 3.5;"
        "dist(Q, R) = 4.2;dist(Q, S) = 3.3;dist(Q, B) = 7.5");
    const Frame& frame = staged.scene.frames[0];
    CHECK(staged.count(Item::Type::compass_arc) == 6);
    for (const Item& arc : staged.scene.items) {
        if (arc.type == Item::Type::compass_arc) {
            CHECK(std::any_of(
                staged.scene.outputs.begin(), staged.scene.outputs.end(), [&](const auto& output) {
                    return norm(frame.at<Place>(output.second) - frame.at<Place>(arc.refs[1])) <
                           1e-9;
                }));
        }
    }
}

TEST_CASE("a loose figure shows its handles, and a conflict its constraints") {
    const Staged loose = example("four-bar");
    CHECK(loose.count(Item::Type::point, Style::handle) == 1);
    CHECK(has_text(lay_out(loose.scene, {}), "dir_AB"));
    const Staged conflict = example("conflict");
    CHECK(conflict.count(Item::Type::length, Style::conflict) == 2);
    CHECK(conflict.count(Item::Type::angle, Style::conflict) == 1);
    CHECK(conflict.count(Item::Type::right_angle, Style::conflict) == 1);
    CHECK(conflict.count(Item::Type::segment, Style::result) == 1);
    CHECK(has_text(lay_out(conflict.scene, {}), "6: AC = 580 mm"));
}

TEST_CASE("without a figure, the circles that do not meet are drawn") {
    const Staged staged("triangle A, B, C;dist(A, B) = 10;dist(B, C) = 3;dist(C, A) = 4");
    const Picture picture = lay_out(staged.scene, {});
    CHECK(std::count_if(picture.marks.begin(), picture.marks.end(),
                        [](const Mark& mark) { return mark.type == Mark::Type::circle; }) == 2);
    CHECK(has_text(picture, "Step 4 fails"));
}

TEST_CASE("styles differ without their colours") {
    for (const Style first :
         {Style::helper, Style::given, Style::result, Style::handle, Style::conflict}) {
        for (const Style second : {Style::helper, Style::given, Style::result, Style::handle}) {
            CHECK((first == second || pen_of(first).width != pen_of(second).width ||
                   pen_of(first).dot != pen_of(second).dot));
        }
    }
}

}  // namespace gcs::core::test
