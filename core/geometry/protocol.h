#pragma once

#include "core/geometry/body.h"

#include <functional>

// A worker's standard input is a socket. It gets serialised shapes there, and answers each with a serialised Body.
namespace gusset {

std::string serialize(const Body& body);
/// Throws std::length_error where the bytes are cut off.
Body deserializeBody(std::string_view bytes);

/// Called many times a second while the other side keeps us waiting; it may throw. Without one, the wait is endless.
using WhileWaiting = std::function<void()>;

/// False if the other side has gone.
bool sendMessage(int socket, std::string_view message, const WhileWaiting& whileWaiting = {});
/// Empty if the other side has gone.
std::optional<std::string> receiveMessage(int socket, const WhileWaiting& whileWaiting = {});

} // namespace gusset
