#pragma once

#include "core/step/file.h"

#include <array>
#include <mutex>
#include <unordered_map>

namespace gusset::ifc_reader {

/// What has been made of each instance, so that a shared one is read once. Safe from several threads.
template <typename Result>
class Memo {
public:
    /// `make` runs unlocked, since it may come back here. If two threads race, one result is dropped.
    template <typename Make>
    const Result& get(const step::Instance& instance, const Make& make) const
    {
        // Neighbours share a shard, and so a thread that works through the file mostly keeps to its own.
        Shard& shard = shards_[instance.index() / 256 % shards_.size()];
        {
            const std::lock_guard lock(shard.mutex);
            if (const auto found = shard.results.find(instance.index()); found != shard.results.end())
                return found->second;
        }
        Result result = make();
        const std::lock_guard lock(shard.mutex);
        return shard.results.try_emplace(instance.index(), std::move(result)).first->second;
    }

private:
    struct Shard {
        std::mutex mutex;
        std::unordered_map<std::size_t, Result> results;
    };
    mutable std::array<Shard, 61> shards_;
};

} // namespace gusset::ifc_reader
