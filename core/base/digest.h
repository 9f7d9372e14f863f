#pragma once

#include <compare>
#include <cstdint>
#include <string_view>

namespace gusset {

/// 128 bits that stand for some content. GlobalIds derive from it, so the algorithm (XXH3) must never change.
struct Digest {
    std::uint64_t high = 0;
    std::uint64_t low = 0;
    auto operator<=>(const Digest&) const = default;
};

struct DigestHash {
    std::size_t operator()(const Digest& digest) const { return digest.low; }
};

Digest digestOf(std::string_view bytes);

} // namespace gusset
