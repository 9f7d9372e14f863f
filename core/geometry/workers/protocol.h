#pragma once

#include "core/geometry/hidden_lines/strokes.h"
#include "core/geometry/solid/body.h"
#include "core/geometry/workers/process.h"

// A worker answers each request with what it asks for, serialised.
namespace gusset {

/// The first byte of a request. A serialised shape follows.
enum class Wanted : char { Body = 'B', Strokes = 'S', ExactSolids = 'X' };

/// Both are for a Body, Strokes and ExactSolids.
template <typename Answer>
std::string serializeAnswer(const Answer& answer);
/// Throws std::length_error where the bytes are cut off.
template <typename Answer>
Answer deserializeAnswer(std::string_view bytes);

/// False if the other side has gone.
bool sendMessage(const WorkerLine& line, std::string_view message, const WhileWaiting& whileWaiting = {});
/// Empty if the other side has gone.
std::optional<std::string> receiveMessage(const WorkerLine& line, const WhileWaiting& whileWaiting = {});

} // namespace gusset
