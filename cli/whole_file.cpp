#include "cli/whole_file.hpp"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>

#include "gcs/error.hpp"

namespace gcs::cli {

namespace {

/// While it lives, the signals that ask a process to end have to wait.
class Undisturbed {
public:
    Undisturbed() {
        sigset_t held;
        sigemptyset(&held);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
            sigaddset(&held, signal);
        }
        pthread_sigmask(SIG_BLOCK, &held, &before_);
    }
    ~Undisturbed() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }
    Undisturbed(const Undisturbed&) = delete;
    Undisturbed& operator=(const Undisturbed&) = delete;

private:
    sigset_t before_{};
};

std::error_code write_bytes(const std::filesystem::path& path, std::string_view bytes) {
    errno = 0;
    std::FILE* file = std::fopen(path.c_str(), "wb");
    bool written =
        file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
    written = file != nullptr && std::fclose(file) == 0 && written;
    return written ? std::error_code()
                   : std::error_code(errno != 0 ? errno : EIO, std::generic_category());
}

/// Through a draft beside it, which takes its place at once.
std::error_code replace_file(const std::filesystem::path& target, std::string_view bytes) {
    namespace fs = std::filesystem;
    const Undisturbed undisturbed;
    const fs::path draft = target.string() + "." + std::to_string(getpid()) + ".part";
    std::error_code error = write_bytes(draft, bytes);
    std::error_code ignored;
    if (!error) {
        if (const fs::file_status old = fs::status(target, ignored); fs::exists(old)) {
            fs::permissions(draft, old.permissions(), ignored);
        }
        fs::rename(draft, target, error);
    }
    if (error) {
        fs::remove(draft, ignored);
    }
    return error;
}

}  // namespace

void write_whole(const std::string& path, std::string_view bytes) {
    namespace fs = std::filesystem;
    std::error_code error;
    // A link is written through, also to a file that is not there yet. A device, a pipe or an open
    // stream such as /dev/stdout is not replaced.
    constexpr int most_links = 40;
    fs::path target = path;
    const auto is_stream = [&] {
        return target.string().starts_with("/proc/") || target.string().starts_with("/dev/fd/");
    };
    for (int links = 0; links < most_links && !is_stream() && fs::is_symlink(target, error);
         ++links) {
        target = target.parent_path() / fs::read_symlink(target, error);
    }
    const bool in_place = fs::is_symlink(target, error) ||
                          (fs::exists(target, error) && !fs::is_regular_file(target, error));
    error = in_place ? write_bytes(target, bytes) : replace_file(target, bytes);
    if (error) {
        throw Error(path, "cannot write this file: " + error.message());
    }
}

}  // namespace gcs::cli
