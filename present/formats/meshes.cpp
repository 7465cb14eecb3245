// Wavefront OBJ, ASCII STL, and the XYZ format of chemistry.
#include <fmt/format.h>

#include <map>

#include "present/formats/formats.hpp"
#include "present/scene/solid.hpp"

namespace gcs::core {

namespace {

using Corner = Point3<double>;

std::string three_numbers(const Corner& at) {
    return fmt::format("{} {} {}", at.x + 0.0, at.y + 0.0, at.z + 0.0);
}

/// Twice the area, as a vector by the right-hand rule.
Corner area_vector(const std::vector<TermId>& face, const Configuration& figure) {
    const Corner start = place_of(figure.values[face[0]]);
    Corner sum;
    for (std::size_t last = 2; last < face.size(); ++last) {
        sum = sum + cross(place_of(figure.values[face[last - 1]]) - start,
                          place_of(figure.values[face[last]]) - start);
    }
    return sum;
}

/// Counter-clockwise as seen from outside: neighbours run along their edge in opposite senses, and
/// each connected surface holds a positive volume.
std::vector<std::vector<TermId>> outward_faces(const Problem& problem,
                                               const Configuration& figure) {
    std::vector<std::vector<TermId>> faces = faces_in_space(problem);
    std::multimap<std::pair<TermId, TermId>, std::size_t> at_edge;
    for (std::size_t face = 0; face < faces.size(); ++face) {
        for (std::size_t at = 0; at < faces[face].size(); ++at) {
            at_edge.emplace(
                std::minmax(faces[face][at], faces[face][(at + 1) % faces[face].size()]), face);
        }
    }
    std::vector<bool> is_met(faces.size());
    for (std::size_t first = 0; first < faces.size(); ++first) {
        std::vector<std::size_t> surface(is_met[first] ? 0 : 1, first);
        is_met[first] = true;
        double volume = 0;
        for (std::size_t next = 0; next < surface.size(); ++next) {
            const std::vector<TermId>& own = faces[surface[next]];
            volume += dot(area_vector(own, figure), place_of(figure.values[own[0]]) -
                                                        place_of(figure.values[faces[first][0]]));
            for (std::size_t at = 0; at < own.size(); ++at) {
                const TermId to = own[(at + 1) % own.size()];
                for (auto [other, end] = at_edge.equal_range(std::minmax(own[at], to));
                     other != end; ++other) {
                    std::vector<TermId>& face = faces[other->second];
                    if (!is_met[other->second]) {
                        is_met[other->second] = true;
                        surface.push_back(other->second);
                        const auto from = static_cast<std::size_t>(
                            std::ranges::find(face, own[at]) - face.begin());
                        std::reverse(face.begin(), face[(from + 1) % face.size()] == to
                                                       ? face.end()
                                                       : face.begin());
                    }
                }
            }
        }
        for (const std::size_t face : volume < 0 ? surface : std::vector<std::size_t>()) {
            std::ranges::reverse(faces[face]);
        }
    }
    return faces;
}

/// Clips the ears of a flat face, which need not be convex.
std::vector<std::array<Corner, 3>> triangles_of(const std::vector<TermId>& face,
                                                const Configuration& figure) {
    const Corner normal = area_vector(face, figure);
    std::vector<Corner> left;
    std::ranges::transform(face, std::back_inserter(left),
                           [&](TermId id) { return place_of(figure.values[id]); });
    std::vector<std::array<Corner, 3>> triangles;
    for (std::size_t at = 0, misses = 0; left.size() >= 3; at = (at + 1) % left.size()) {
        const std::array ear{left[(at + left.size() - 1) % left.size()], left[at],
                             left[(at + 1) % left.size()]};
        const auto turn = [&](std::size_t side, const Corner& p) {
            return dot(cross(ear[(side + 1) % 3] - ear[side], p - ear[side]), normal);
        };
        const auto is_inside = [&](const Corner& p) {
            return turn(0, p) > 0 && turn(1, p) > 0 && turn(2, p) > 0;
        };
        if ((turn(0, ear[2]) > 0 && std::ranges::none_of(left, is_inside)) ||
            ++misses > left.size()) {
            triangles.push_back(ear);
            left.erase(left.begin() + static_cast<std::ptrdiff_t>(at));
            misses = 0;
        }
    }
    return triangles;
}

}  // namespace

std::string obj_file(const Problem& problem, const Configuration& figure) {
    std::string text;
    std::unordered_map<TermId, std::size_t> numbers;
    const auto number_of = [&](TermId point) {
        const auto [entry, is_new] = numbers.try_emplace(point, numbers.size() + 1);
        text += is_new ? "v " + three_numbers(place_of(figure.values[point])) + '\n' : "";
        return entry->second;
    };
    for (const Name& name : problem.names) {
        if (name.sort == Sort::point) {
            text += fmt::format("# {}\n", name.text);
            number_of(name.term);
        }
    }
    std::string elements;
    for (const Edge& edge : edges_in_space(problem)) {
        const std::size_t from = number_of(edge.from);
        elements += fmt::format("l {} {}\n", from, number_of(edge.to));
    }
    for (const std::vector<TermId>& face : outward_faces(problem, figure)) {
        elements += 'f';
        for (const TermId corner : face) {
            elements += fmt::format(" {}", number_of(corner));
        }
        elements += '\n';
    }
    return text + elements;
}

std::string stl_file(const Problem& problem, const Configuration& figure) {
    std::string text = "solid figure\n";
    for (const std::vector<TermId>& face : outward_faces(problem, figure)) {
        for (const auto& [a, b, c] : triangles_of(face, figure)) {
            text += fmt::format(
                "facet normal {}\n  outer loop\n    vertex {}\n    vertex {}\n    vertex {}\n  "
                "endloop\nendfacet\n",
                three_numbers(unit(cross(b - a, c - a))), three_numbers(a), three_numbers(b),
                three_numbers(c));
        }
    }
    return text + "endsolid figure\n";
}

// A name stands for its element by its letters: C1 is carbon, and Cl2 chlorine.
std::string xyz_file(const Problem& problem, const Configuration& figure) {
    std::vector<std::string_view> names;
    std::string atoms;
    for (const Name& name : problem.names) {
        if (name.sort == Sort::point) {
            names.push_back(name.text);
            const std::string_view element =
                name.text.substr(0, name.text.find_first_of("0123456789_'", 1));
            atoms +=
                fmt::format("{} {}\n", element, three_numbers(place_of(figure.values[name.term])));
        }
    }
    return fmt::format("{}\n{}\n{}", names.size(), fmt::join(names, " "), atoms);
}

}  // namespace gcs::core
