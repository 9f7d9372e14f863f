#pragma once

#include "core/step/file.h"

#include <array>
#include <atomic>
#include <memory>

namespace gusset::ifc_reader {

/// An object that is made when it is first wanted. Threads may race for it; then one result is dropped.
template <typename Held>
class Lazy {
public:
    Lazy() = default;
    Lazy(const Lazy&) = delete;
    ~Lazy() { delete held_.load(); }

    template <typename Make>
    Held& get(const Make& make) const
    {
        Held* known = held_.load(std::memory_order_acquire);
        if (known)
            return *known;
        std::unique_ptr<Held> made(new Held(make()));
        return held_.compare_exchange_strong(known, made.get(), std::memory_order_acq_rel) ? *made.release() : *known;
    }
    Held& get() const
    {
        return get([] { return Held(); });
    }

private:
    mutable std::atomic<Held*> held_ = nullptr;
};

/// What has been made of each instance, so that a shared one is read once. Safe from several threads, without a lock.
template <typename Result>
class InstanceMemo {
public:
    /// `make` may come back here.
    template <typename Make>
    const Result& get(const step::Instance& instance, const Make& make) const
    {
        const std::size_t page = instance.index() / pageSize;
        return books_[page / bookSize].get()[page % bookSize].get()[instance.index() % pageSize].get(make);
    }

private:
    static constexpr std::size_t pageSize = 256;
    static constexpr std::size_t bookSize = 2048;
    /// No instance is shorter than "#1=A();".
    static constexpr std::size_t mostInstances = io::Input::maxSize / 7;
    using Page = std::array<Lazy<Result>, pageSize>;
    using Book = std::array<Lazy<Page>, bookSize>;

    std::array<Lazy<Book>, mostInstances / pageSize / bookSize + 1> books_;
};

} // namespace gusset::ifc_reader
