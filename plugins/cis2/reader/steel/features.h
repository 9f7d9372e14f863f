#pragma once

#include "core/plugin/interfaces.h"
#include "plugins/cis2/reader/steel/cutter.h"

#include <span>

namespace gusset::cis2 {

/// Turns located features into cuts on their parts.
class Features {
public:
    explicit Features(Reading& reading);

    /// Notes that the next part of the model is to get the features of `placedPart` (a located or design part) and of
    /// its definition, which must last until cutAll() is done.
    void plan(const Instance& placedPart, const Host& host);
    /// Adds what is planned. A feature that cannot be read is reported, and marks its part as incomplete. The cuts are
    /// made on all threads, while one of them runs `meanwhile`, which must not look at any part's features.
    void cutAll(const Context& context, const std::function<void()>& meanwhile);

private:
    class Batch;
    /// A located feature, and the number of the instance that it modifies.
    struct Use {
        std::uint64_t target = 0;
        Instance located;
    };
    struct Order {
        Index part = noIndex;
        Instance placedPart;
        Host host;
    };

    std::span<const Use> usesOn(const Instance& target) const;

    Reading& reading_;
    /// By target.
    std::vector<Use> uses_;
    std::vector<Order> orders_;
};

} // namespace gusset::cis2
