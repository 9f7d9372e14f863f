#include "plugins/drawing/shop/fastener_marks.h"

#include "core/display/shop_words.h"

namespace gusset::drawing {
namespace {

/// What lies further apart along the piece has a label of its own.
constexpr double fastenerGap = 400;

void labelBolts(std::span<ShopView> views, const Workpiece& piece, const Job& job)
{
    struct Group {
        ShopView* view = nullptr;
        const Workpiece::Bolt* first = nullptr;
        double end = 0;
        std::size_t count = 0;
    };
    std::vector<const Workpiece::Bolt*> bolts;
    for (const Workpiece::Bolt& bolt : piece.bolts)
        bolts.push_back(&bolt);
    std::ranges::stable_sort(bolts, {}, [](const Workpiece::Bolt* bolt) { return std::round(bolt->middle().x); });
    std::vector<Group> groups;
    for (const Workpiece::Bolt* bolt : bolts) {
        const double x = bolt->middle().x;
        // A section may stand for several places, whose bolts differ.
        ShopView* view = &views[views[1].looksAlong(bolt->frame.x) ? 1 : 0];
        const auto same = std::ranges::find_if(groups, [&](const Group& group) {
            return group.view == view && group.first->item == bolt->item && x < group.end + fastenerGap;
        });
        Group& group = same == groups.end() ? groups.emplace_back(Group{view, bolt}) : *same;
        group.end = x;
        ++group.count;
    }
    for (const auto& [view, first, end, count] : groups)
        view->boltLabels.push_back(
            {{view->seen(first->middle()), "(" + toText(count) + ") " + boltText(*first->item, job)},
             first->item->place == Weld::Place::Site});
}

/// The middle of the weld's longest stretch in the view, and the size of all of it there.
std::pair<Vec2, double> lookOf(const Workpiece::Weld& weld, const ShopView& view)
{
    Vec2 middle = view.seen(weld.lines.front().front());
    double longest = 0;
    Box2 box;
    for (const std::vector<Vec3>& line : weld.lines)
        for (std::size_t i = 0; i < line.size(); ++i) {
            box.add(view.seen(line[i]));
            if (const double length = i > 0 ? norm(view.seen(line[i]) - view.seen(line[i - 1])) : 0;
                length > longest + 0.01)
                std::tie(middle, longest) = std::pair(view.seen((line[i] + line[i - 1]) / 2), length);
        }
    return {middle, norm(box.size())};
}

void markWelds(std::span<ShopView> views, const Workpiece& piece, const Job& job)
{
    for (const Workpiece::Weld& weld : piece.welds) {
        if (weld.lines.empty())
            continue;
        // One that runs along the piece may begin where no fitting does.
        const auto [first, last] = std::ranges::minmax(weld.lines.front(), {}, &Vec3::x);
        if (last.x - first.x > fastenerGap / 4)
            views[0].fittingsAlong.push_back(views[0].seen(first));
        // In the front view, one behind the web would be taken for one before it.
        const bool isBehind = std::ranges::all_of(weld.lines.front(), [](Vec3 point) { return point.y > samePlace; });
        const bool isLongerFromAbove = lookOf(weld, views[1]).second > 3 * lookOf(weld, views[0]).second + 1;
        ShopView& view = views[isBehind || isLongerFromAbove ? 1 : 0];
        WeldMark mark{lookOf(weld, view).first, weld.spec};
        mark.spec.length = job.rounded(mark.spec.length);
        const auto same = std::ranges::find_if(view.weldMarks, [&](const WeldMark& known) {
            return known.spec == mark.spec && std::abs(known.at.x - mark.at.x) < fastenerGap / 2;
        });
        if (same == view.weldMarks.end())
            view.weldMarks.push_back(std::move(mark));
        else
            ++same->count;
    }
}

} // namespace

std::string boltText(const steel::BoltItem& item, const Job& job)
{
    const std::string size = boltSizeText(item);
    const std::string kind = item.kind == "Bolt" && !size.empty() ? "" : job.words.term(item.kind);
    const std::string place = placeText(item.place, job.words);
    std::vector<std::string> words{kind, size, item.grade};
    std::erase(words, "");
    return join(words, " ") + (place.empty() ? "" : ", " + place);
}

void markFasteners(std::span<ShopView> views, const Workpiece& piece, const Job& job)
{
    labelBolts(views, piece, job);
    markWelds(views, piece, job);
}

} // namespace gusset::drawing
