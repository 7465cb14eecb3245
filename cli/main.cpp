#include <unistd.h>

#include <csignal>
#include <iostream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/command.hpp"

int main(int argc, char** argv) {
#ifdef __GLIBC__
    // By default glibc raises this threshold, and keeps the tables that a large figure outgrows.
    mallopt(M_MMAP_THRESHOLD, 512 << 10);
#endif
    // A file that may grow no further is an error to report, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    std::ios::sync_with_stdio(false);
    return gcs::cli::run_command({argv + 1, argv + argc},
                                 {std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) != 0});
}
