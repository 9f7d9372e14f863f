#include "core/geometry/workers/protocol.h"

#include <cstring>
#include <stdexcept>

namespace gusset {
namespace {

/// Passes all that `value` holds through `stream`, which writes it or fills it in.
template <typename Stream, typename T>
void transfer(Stream& stream, T& value)
{
    using Kind = std::remove_const_t<T>;
    const auto fields = [&](auto&... field) { (transfer(stream, field), ...); };
    if constexpr (std::is_trivially_copyable_v<Kind>) {
        stream.bytes(value);
    } else if constexpr (std::is_same_v<Kind, Body>) {
        auto& [lumps, centres, volume, deviation, outcome] = value;
        fields(lumps, centres, volume, deviation, outcome.status, outcome.problem);
    } else if constexpr (std::is_same_v<Kind, Strokes>) {
        auto& [visible, hidden, outcome] = value;
        fields(visible, hidden, outcome.status, outcome.problem);
    } else if constexpr (std::is_same_v<Kind, ExactSolids>) {
        auto& [instances, solids, volume, outcome] = value;
        fields(instances, solids, volume, outcome.status, outcome.problem);
    } else if constexpr (std::is_same_v<Kind, Lump>) {
        auto& [points, facets, isClosed] = value;
        fields(points, facets, isClosed);
    } else if constexpr (std::is_same_v<Kind, Facet>) {
        auto& [loops, surface] = value;
        fields(loops, surface);
    } else {
        stream.size(value);
        for (auto& item : value)
            transfer(stream, item);
    }
}

struct Writer {
    std::string written;

    void bytes(const auto& value) { written.append(reinterpret_cast<const char*>(&value), sizeof value); }
    void size(const auto& list) { bytes(static_cast<std::uint32_t>(list.size())); }
};

struct Reader {
    std::string_view left;

    void need(std::size_t count) const
    {
        if (left.size() < count)
            throw std::length_error("an answer is cut off");
    }
    void bytes(auto& value)
    {
        need(sizeof value);
        std::memcpy(&value, left.data(), sizeof value);
        left.remove_prefix(sizeof value);
    }
    void size(auto& list)
    {
        std::uint32_t count = 0;
        bytes(count);
        need(count);
        list.resize(count);
    }
};

} // namespace

template <typename Answer>
std::string serializeAnswer(const Answer& answer)
{
    Writer writer;
    transfer(writer, answer);
    return std::move(writer.written);
}

template <typename Answer>
Answer deserializeAnswer(std::string_view bytes)
{
    Answer answer;
    Reader reader{bytes};
    transfer(reader, answer);
    return answer;
}

template std::string serializeAnswer(const Body&);
template std::string serializeAnswer(const Strokes&);
template std::string serializeAnswer(const ExactSolids&);
template Body deserializeAnswer(std::string_view);
template Strokes deserializeAnswer(std::string_view);
template ExactSolids deserializeAnswer(std::string_view);

bool sendMessage(const WorkerLine& line, std::string_view message, const WhileWaiting& whileWaiting)
{
    Writer frame;
    frame.size(message);
    return line.write(frame.written.append(message), whileWaiting);
}

std::optional<std::string> receiveMessage(const WorkerLine& line, const WhileWaiting& whileWaiting)
{
    std::uint32_t size = 0;
    if (!line.read({reinterpret_cast<char*>(&size), sizeof size}, whileWaiting))
        return std::nullopt;
    std::string message(size, '\0');
    return line.read(message, whileWaiting) ? std::optional(std::move(message)) : std::nullopt;
}

} // namespace gusset
