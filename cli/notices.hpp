// The two things that the command says of itself. All other sentences are the library's.
#pragma once

#include <string>

namespace gcs::cli {

inline std::string progress_notice(const std::string& language, long long seconds) {
    const std::string time = std::to_string(seconds) + " s";
    return language == "fr"
               ? "Recherche en cours depuis " + time +
                     ". Ctrl-C l'arrête et affiche ce qui a été trouvé."
               : "Searching for " + time + ". Ctrl-C stops, and prints what has been found.";
}

inline std::string watching_notice(const std::string& language, const std::string& output,
                                   const std::string& file) {
    return language == "fr"
               ? output + " est traité. En attente de l'enregistrement de " + file +
                     " ; Ctrl-C arrête."
               : "Done with " + output + ". Waiting for " + file + " to be saved; Ctrl-C stops.";
}

}  // namespace gcs::cli
