#include "cli/files.hpp"

#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace gcs::core {

Source read_source(const std::string& path, std::istream& standard_input) {
    std::ostringstream text;
    if (path == "-") {
        text << standard_input.rdbuf();
        return {"<stdin>", text.str()};
    }
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) {
        throw BadInput(path, "this is a folder, not a file");
    }
    const std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw BadInput(path, "cannot read this file: " + std::generic_category().message(errno));
    }
    text << file.rdbuf();
    return {path, text.str()};
}

void write_whole(const std::string& path, std::string_view bytes) {
    namespace fs = std::filesystem;
    std::error_code error;
    // A link is written through, and a device or a pipe is not replaced.
    const fs::path target =
        fs::is_symlink(path, error) ? fs::weakly_canonical(path, error) : fs::path(path);
    const bool in_place = fs::exists(target, error) && !fs::is_regular_file(target, error);
    const fs::path draft =
        in_place ? target : fs::path(target.string() + "." + std::to_string(getpid()) + ".part");
    errno = 0;
    std::ofstream file(draft, std::ios::binary);
    file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    file.close();
    error = file ? std::error_code()
                 : std::error_code(errno != 0 ? errno : EIO, std::generic_category());
    if (!error && !in_place) {
        std::error_code absent;
        if (const fs::file_status old = fs::status(target, absent); fs::exists(old)) {
            fs::permissions(draft, old.permissions(), absent);
        }
        fs::rename(draft, target, error);
    }
    if (error) {
        const std::string cause = error.message();
        if (!in_place) {
            fs::remove(draft, error);
        }
        throw BadInput(path, "cannot write this file: " + cause);
    }
}

std::vector<Source> read_sources(std::span<const std::string> paths, std::istream& standard_input) {
    std::vector<Source> sources;
    for (const std::string& path : paths) {
        sources.push_back(read_source(path, standard_input));
    }
    return sources;
}

}  // namespace gcs::core
