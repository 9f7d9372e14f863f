#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace gusset::io {

/// Where a writer's bytes go.
class Sink {
public:
    virtual ~Sink() = default;
    /// Throws FileError.
    virtual void write(std::string_view bytes) = 0;
};

class StringSink final : public Sink {
public:
    void write(std::string_view more) override { bytes += more; }
    std::string bytes;
};

/// One of several that belong together. Its name has no folder.
struct NamedFile {
    std::string name;
    std::string bytes;
};

/// Throws FileError if another program keeps the file from being replaced.
void refuseIfHeldOpen(const std::filesystem::path& target);

/// Writes beside its target, and replaces the target only in commit(). Without that, the old file stays whole.
class FileSink final : public Sink {
public:
    /// With `zipEntry`, the file is a zip archive that holds the bytes under that name. Throws FileError.
    explicit FileSink(const std::filesystem::path& target, const std::string& zipEntry = {});
    ~FileSink() override;

    void write(std::string_view bytes) override;
    /// Returns the size of the file. Throws FileError.
    std::uint64_t commit();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace gusset::io
