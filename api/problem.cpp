#include "api/access.hpp"
#include "dsl/text/files.hpp"
#include "dsl/words.hpp"
#include "rules/built_in.hpp"

namespace gcs {

ErrorsIn::ErrorsIn(const std::string& language)
    : speaking_(std::make_shared<const core::Speaking>(language)) {}

Text Text::from_file(const std::string& path) {
    return core::guarded([&] { return Text{core::text_of(core::read_source_file(path)), path}; });
}

Text Text::from_stream(std::istream& in, std::string name) {
    return core::guarded([&] { return Text{core::text_of(core::read_source(in, name)), name}; });
}

Problem::Problem(Text text, std::vector<Setting> settings) {
    std::vector<core::Setting> given;
    given.reserve(settings.size());
    for (Setting& setting : settings) {
        given.push_back({std::move(setting.name), std::move(setting.value)});
    }
    state_ = core::guarded([&] {
        return std::make_shared<const State>(
            State{core::read_problem({std::move(text.name), std::move(text.bytes)}, given), given});
    });
}

Rules::Rules() {
    // Reading them takes longer than most problems do, and they never change.
    static const auto built_in = std::make_shared<const State>(State{core::load_rules()});
    state_ = built_in;
}

Rules::Rules(const std::vector<Text>& files, const std::vector<std::string>& without) {
    state_ = files.empty() && without.empty() ? Rules().state_ : core::guarded([&] {
        std::vector<core::Source> sources;
        sources.reserve(files.size());
        for (const Text& file : files) {
            sources.emplace_back(file.name, file.bytes);
        }
        return std::make_shared<const State>(State{core::load_rules(sources, without)});
    });
}

std::vector<std::string> languages() {
    return core::languages();
}

std::string version() {
    return GCS_VERSION;
}

}  // namespace gcs
