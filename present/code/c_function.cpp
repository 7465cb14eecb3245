#include "present/code/c_function.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <locale>
#include <set>

#include "present/code/c_body.hpp"
#include "present/code/c_text.hpp"

namespace gcs::core {

namespace code {

namespace {

constexpr std::string_view manual = R"(/* $ builds the figure, and checks it. It returns
     0   with the figure in *out, which is otherwise left as it was;
     n   if step n fails, as numbered in the comments below;
     -n  if line n of the problem does not hold, or gives a value that is not finite.
   Start from the defaults, which give the first solution, and change what you like.
   Angles are in degrees. Compile as C99 or C++, without -ffast-math. */
)";

constexpr std::string_view special_values =
    R"(/* These steps may rely on the default values: at others they may fail although a figure exists.
   So the given points are no inputs. */
)";

std::vector<Member> with_identifiers(std::vector<Member> members) {
    std::vector<std::string> names;
    names.reserve(members.size());
    for (const Member& member : members) {
        names.push_back(member.name);
    }
    names = member_names(names);
    for (std::size_t index = 0; index < members.size(); ++index) {
        members[index].identifier = names[index];
    }
    return members;
}

std::vector<Member> members_for_inputs(const Mechanism& mechanism, bool with_points) {
    std::vector<Member> members;
    for (const Input& input : mechanism.inputs) {
        const bool is_point = input.type == Input::Type::given_point;
        if (!input.given.follows_params && (with_points || !is_point)) {
            members.push_back({input.name, "",
                               !is_point                     ? Kind::number
                               : input.numbers().size() == 3 ? Kind::point3
                                                             : Kind::point,
                               input.steps});
        }
    }
    return with_identifiers(std::move(members));
}

std::vector<Member> members_for_outputs(const Mechanism& mechanism) {
    std::vector<Member> members;
    for (const auto& [name, step] : mechanism.objects) {
        const Kind kind = signature(mechanism.program.steps[step].code).result;
        members.push_back({name, "", kind, {step, no_ref, no_ref}});
    }
    return with_identifiers(std::move(members));
}

std::string declaration(const Subject& subject, const Member& member, std::string remark) {
    if (member.identifier != member.name) {
        remark = member.name + (remark.empty() ? "" : ": " + remark);
    }
    const std::string type =
        member.kind == Kind::number
            ? "double"
            : fmt::format("struct {}_{}", subject.prefix, kind_name(member.kind));
    return fmt::format("    {} {};{}\n", type, member.identifier,
                       remark.empty() ? "" : " " + comment(remark));
}

/// The struct of the inputs, and the macros that go with it.
std::string input_declarations(const Subject& subject, const std::vector<int>& choices) {
    std::set<Ref> without_value;
    for (const Input& input : subject.mechanism.inputs) {
        if (!input.has_value) {
            without_value.insert(input.steps[0]);
        }
    }
    const auto value = [&](Ref ref) {
        return without_value.contains(ref) ? "NAN"
                                           : number(std::get<double>(subject.first.value(ref)));
    };
    std::string members;
    std::string defaults;
    for (const Member& input : subject.inputs) {
        const auto [x, y, z] = input.steps;
        members += declaration(subject, input,
                               without_value.contains(x)         ? "It has no default: set it."
                               : subject.mechanism.lines[x] == 0 ? "Chosen freely."
                                                                 : "");
        defaults +=
            fmt::format("    {}, /* {} */ \\\n",
                        input.kind == Kind::point ? fmt::format("{{{}, {}}}", value(x), value(y))
                        : input.kind == Kind::point3
                            ? fmt::format("{{{}, {}, {}}}", value(x), value(y), value(z))
                            : value(x),
                        input.identifier);
    }
    for (std::size_t index = 0; index < choices.size(); ++index) {
        members += fmt::format("    /* flip[{}] takes the other choice in step {}. */\n", index,
                               choices[index]);
    }
    std::string macro = subject.prefix;
    std::transform(macro.begin(), macro.end(), macro.begin(),
                   [](char letter) { return std::toupper(letter, std::locale::classic()); });
    return fmt::format(
        "struct {0}_inputs {{\n{2}    unsigned char flip[{3}];\n}};\n\n"
        "#define {1}_CHOICES {4}\n#define {1}_DEFAULTS {{ \\\n{5}    {{0}}}}\n\n",
        subject.prefix, macro, members, std::max<std::size_t>(choices.size(), 1), choices.size(),
        defaults);
}

std::string output_declarations(const Subject& subject) {
    std::string members = subject.outputs.empty() ? "    char unused;\n" : "";
    for (const Member& output : subject.outputs) {
        members += declaration(subject, output, "");
    }
    return fmt::format("struct {}_outputs {{\n{}}};\n\n", subject.prefix, members);
}

/// The lines that set aside the caller's macros with a member's name, such as `I` of complex.h, and
/// those that bring them back. No list could foresee them all.
std::pair<std::string, std::string> macro_guards(const Subject& subject) {
    // The first can be no macro, and the second is one that the function calls.
    std::set<std::string_view> seen{"defined", "isfinite"};
    std::string opening = "/* A macro with a member's name is set aside until the end. */\n";
    std::string closing;
    for (const auto* members : {&subject.inputs, &subject.outputs}) {
        for (const Member& member : *members) {
            if (const std::string& name = member.identifier; seen.insert(name).second) {
                opening += fmt::format("#pragma push_macro(\"{0}\")\n#undef {0}\n", name);
                closing += fmt::format("#pragma pop_macro(\"{}\")\n", name);
            }
        }
    }
    return {opening + '\n', '\n' + closing};
}

void write_file(std::ostream& out, const Subject& subject, std::string_view file, bool is_general) {
    const Body body = write_body(subject);
    const auto prefixed = [&](std::string_view text) { return with_prefix(text, subject.prefix); };
    const auto [opening, closing] = macro_guards(subject);
    const std::string head =
        prefixed("int $(const struct $_inputs *in,\n    struct $_outputs *out)");
    out << comment(fmt::format("Written by `gcs steps --format c` from {}.", file)) << '\n'
        << prefixed(manual) << (is_general ? "" : special_values) << "#include <math.h>\n\n"
        << opening
        << prefixed(subject.plan.is_in_space
                        ? "struct $_point { double x, y, z; };\n"
                          "struct $_line { double x, y, z, dx, dy, dz; }; /* a point, and a "
                          "direction */\n"
                          "struct $_plane { double a, b, c, d; }; /* a x + b y + c z + d = 0 */\n"
                          "struct $_sphere { double x, y, z, r; };\n\n"
                        : "struct $_point { double x, y; };\n"
                          "struct $_line { double a, b, c; }; /* a x + b y + c = 0 */\n"
                          "struct $_circle { double x, y, r; };\n\n")
        << input_declarations(subject, body.choices) << output_declarations(subject) << head
        << ";\n\n"
        << body.helpers << head << " {\n"
        << body.statements << "}\n"
        << closing;
}

}  // namespace

}  // namespace code

void write_c_function(std::ostream& out, const Problem& problem, const Mechanism& mechanism,
                      const Plan& plan, const WrittenSteps& steps, bool is_general) {
    const std::filesystem::path path(problem.source->name());
    const std::string stem = path.stem().string();
    const code::Subject subject{
        problem,
        mechanism,
        plan,
        steps,
        "gcs_" + (path.has_extension() ? code::spelled_in_ascii(stem) : "figure"),
        {mechanism.program, mechanism.roots},
        code::members_for_inputs(mechanism, is_general),
        code::members_for_outputs(mechanism)};
    code::write_file(out, subject, path.filename().string(), is_general);
}

}  // namespace gcs::core
