// Turns Ctrl-C into a request to stop.
#pragma once

namespace gcs::cli {

/// Takes over SIGINT for as long as it lives.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();
    Interrupt(const Interrupt&) = delete;
    Interrupt& operator=(const Interrupt&) = delete;

    /// Whether Ctrl-C came since the latest Interrupt was made.
    [[nodiscard]] static bool has_come();

private:
    void (*earlier_handler_)(int);
};

}  // namespace gcs::cli
