#include "core/model/shape.h"

#include "core/model/shape_codec.h"

#include <mutex>
#include <unordered_map>

namespace gusset {
namespace {

/// Shares only what is equal bit for bit, so that the numbers in a model never depend on what was read before it.
class LiveShapes {
public:
    Shape intern(Recipe&& recipe, const RecipeDigests& digests)
    {
        const std::lock_guard lock(mutex_);
        if (nodes_.size() >= sweepAt_) {
            std::erase_if(nodes_, [](const auto& entry) { return entry.second.expired(); });
            sweepAt_ = 2 * nodes_.size() + 1024;
        }
        std::weak_ptr<const ShapeNode>& slot = nodes_[digests.exact];
        auto node = slot.lock();
        if (!node)
            slot = node = std::make_shared<const ShapeNode>(ShapeNode{std::move(recipe), digests.content});
        return Shape(std::move(node));
    }

private:
    std::mutex mutex_;
    std::unordered_map<Digest, std::weak_ptr<const ShapeNode>, DigestHash> nodes_;
    std::size_t sweepAt_ = 1024;
};

} // namespace

Shape makeShape(Recipe recipe)
{
    static LiveShapes live;
    const RecipeDigests digests = digestsOf(recipe);
    return live.intern(std::move(recipe), digests);
}

Shape subtract(const Shape& base, std::vector<Shape> tools)
{
    if (!base || tools.empty())
        return base;
    return makeShape(Boolean{Boolean::Operation::Subtract, base, std::move(tools)});
}

Shape placed(const Shape& shape, const Transform& transform)
{
    if (!shape || transform == Transform{})
        return shape;
    if (const auto* extrusion = shape.as<Extrusion>(); extrusion && transform.isRigid()) {
        Extrusion moved = *extrusion;
        moved.position = transform * moved.position;
        return makeShape(std::move(moved));
    }
    return makeShape(Compound{{{shape, transform}}});
}

Shape lineShape(Vec3 from, Vec3 to)
{
    return makeShape(Curves{{Path{{from}, {to}}}});
}

} // namespace gusset
