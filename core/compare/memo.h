#pragma once

#include <map>
#include <mutex>
#include <optional>

namespace gusset {

/// Makes each value once, however many threads ask for it. Different values are made side by side.
template <typename Key, typename Value>
class Memo {
public:
    template <typename Make>
    const Value& get(const Key& key, Make make)
    {
        std::unique_lock lookUp(mutex_);
        Entry& entry = entries_[key];
        lookUp.unlock();
        const std::lock_guard making(entry.mutex);
        if (!entry.value)
            entry.value.emplace(make());
        return *entry.value;
    }

private:
    struct Entry {
        std::mutex mutex;
        std::optional<Value> value;
    };
    std::mutex mutex_;
    std::map<Key, Entry> entries_;
};

} // namespace gusset
