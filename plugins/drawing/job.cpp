#include "plugins/drawing/job.h"

#include "core/base/tenths.h"
#include "core/display/shop_words.h"
#include "core/display/unit_text.h"
#include "core/geometry/kernel.h"
#include "core/steel/nature.h"
#include "core/steel/steelwork.h"
#include "plugins/drawing/notices.h"
#include "plugins/drawing/view/lines.h"

namespace gusset::drawing {
namespace {

std::optional<double> scaleFrom(const std::string& text)
{
    if (text.empty() || text == "auto")
        return std::nullopt;
    const std::vector<std::string> sides = split(text, ':');
    const std::optional<double> paper = sides.size() == 2 ? parseNumber(sides.front()) : 1;
    const std::optional<double> model = parseNumber(sides.back());
    if (sides.size() > 2 || !paper || !model || !(*paper > 0 && *model / *paper >= 0.1 && *model / *paper <= 1e5))
        throw UsageError(
            tr("--scale takes a ratio such as 1:50, or 1:48 for a quarter inch to the foot, not \"%1\".", text));
    return *model / *paper;
}

bool isStud(const Part& part)
{
    return part.bolt && lowerCase(part.bolt->kind).find("stud") != std::string::npos;
}

Solid::Kind kindOf(const Part& part, bool hasMainPart)
{
    const std::string& name = part.className;
    const bool isProxy = name == "BuildingElementProxy";
    const bool isMember = name.starts_with("Beam") || name.starts_with("Member") || name.starts_with("Column") ||
                          (isProxy && !part.sectionName.empty());
    if (isMember && (part.isMainPart || !hasMainPart))
        return name.starts_with("Column") ? Solid::Kind::Column : Solid::Kind::Member;
    const bool isFitting = name.starts_with("Plate") || name == "DiscreteAccessory" || isStud(part) ||
                           (isProxy && part.assembly != noIndex);
    return isMember || isFitting ? Solid::Kind::Fitting : Solid::Kind::Building;
}

std::vector<Solid> solidsOf(const Model& model, const steel::Account& account, Report& report)
{
    std::vector<bool> hasMainPart(model.assemblies.size());
    for (const Part& part : model.parts)
        if (part.isMainPart && part.assembly != noIndex)
            hasMainPart[part.assembly] = true;
    std::vector<Solid> solids;
    for (Index index = 0; index < model.parts.size(); ++index) {
        const Part& part = model.parts[index];
        if ((part.isBolt() && !isStud(part)) || part.isWeld() || part.className == "Site")
            continue;
        if (!part.body && part.axis)
            report.add(notices::axisOnly, subjectOf(part));
        const steel::Piece* piece =
            account.pieceOf[index] == noIndex ? nullptr : &account.pieces[account.pieceOf[index]];
        solids.push_back({.kind = kindOf(part, part.assembly != noIndex && hasMainPart[part.assembly]),
                          .item = &part,
                          .part = index,
                          .shape = part.body ? finishedShape(part) : part.axis,
                          .placement = part.placement,
                          .mark = piece ? piece->mark : part.mark,
                          .section = part.sectionName,
                          .piece = piece,
                          .pose = account.poses[index]});
        if (piece && !model.omissions.holes)
            solids.back().holes = piece->holes;
    }
    return solids;
}

std::vector<Solid> solidsOf(const Analysis& analysis)
{
    std::vector<Solid> solids;
    for (const Element& element : analysis.elements) {
        Path path;
        for (const ElementEnd& end : element.ends)
            if (end.node != noIndex)
                path.push_back({analysis.nodes[end.node].position + end.eccentricity});
        if (path.size() < 2)
            continue;
        const Vec3 along = path.back().point - path.front().point;
        if (element.isSurface)
            path.push_back(path.front());
        const bool isUpright = std::abs(along.z) > 0.98 * norm(along);
        solids.push_back({.kind = element.isSurface ? Solid::Kind::Building
                                  : isUpright       ? Solid::Kind::Column
                                                    : Solid::Kind::Member,
                          .item = &element,
                          .shape = makeShape(Curves{{path}}),
                          .mark = element.name,
                          .section = element.sectionName});
    }
    return solids;
}

} // namespace

Job::Job(const Model& source, Context& jobContext, const Progress& progress)
    : model(source), context(jobContext), tools(context), words(context.options.text("language"))
{
    const std::string& unit = context.options.text("dimensions");
    isImperial = unit == "source" ? gusset::isImperial(model.sourceUnit) : unit == "imperial";
    constexpr double sixteenth = 25.4 / 16;
    const bool isFine = context.options.text("rounding") == "fine";
    step = isImperial ? sixteenth / (isFine ? 2 : 1) : isFine ? 0.1 : 1;
    isFirstAngle = context.options.text("projection") == "first";
    const std::string& symbols = context.options.text("weld-symbols");
    isAws = symbols == "auto" ? isImperial : symbols == "aws";
    isAnalysis = steel::isAnalysisModel(context.steelwork->whole());
    isFiltered_ = model.parts.size() < context.steelwork->whole().parts.size();
    if (context.options.text("paper") != "auto")
        paper = context.options.text("paper");
    scale = scaleFrom(context.options.text("scale"));

    if (model.terrain || std::ranges::count(model.parts, "Site", &Part::className) > 0)
        context.report.add(notices::noTerrain, {});
    steel::Work work = tools;
    work.progress = progress;
    account = context.steelwork->accountFor(model, work);
    copies_.resize(model.parts.size());
    for (const steel::AssemblyMark& assembly : account.assemblies)
        for (const steel::AssemblyMark::Copy& copy : assembly.copies)
            for (const Index part : copy.parts)
                copies_[part] = &copy;
    solids = model.parts.empty() ? solidsOf(model.analysis) : solidsOf(model, account, context.report);
    std::vector<Shape> shapes;
    for (const Solid& solid : solids)
        shapes.push_back(solid.shape);
    const auto meshes = context.kernel.meshes(shapes, progress.share(1, 1));
    for (std::size_t i = 0; i < solids.size(); ++i) {
        solids[i].mesh = meshes[i];
        if (meshes[i]->box.isEmpty() && (shapes[i] || solids[i].kind != Solid::Kind::Building))
            context.report.add(notices::noShape, subjectOf(*solids[i].item));
        else if (meshes[i]->outcome.status != Outcome::Status::Done)
            context.report.add(notices::flawedShape, subjectOf(*solids[i].item), meshes[i]->outcome.problem);
    }
    std::erase_if(solids, [](const Solid& solid) { return solid.mesh->box.isEmpty(); });
    hasWalls_ = std::any_of(solids.begin(), solids.end(), [&](const Solid& solid) { return isWall(solid); });
}

bool Job::isWall(const Solid& solid) const
{
    return solid.part != noIndex && model.parts[solid.part].className.starts_with("Wall");
}

const steel::AssemblyMark::Copy* Job::copyOf(const Solid& solid) const
{
    return solid.piece ? copies_[solid.part] : nullptr;
}

bool Job::isAttached(const Solid& solid) const
{
    if (solid.part == noIndex)
        return false;
    const Part& part = model.parts[solid.part];
    const steel::AssemblyMark::Copy* copy = copyOf(solid);
    if (part.substance.nature == Nature::Hardware)
        return true;
    return copy ? copy->parts.front() != solid.part : part.assembly != noIndex && !part.isMainPart;
}

double Job::rounded(double millimetres) const
{
    // Halves are common, and must all round up whatever the noise in them, or equal pitches would differ.
    constexpr double half = 0.52;
    return std::floor(millimetres / step + half) * step;
}

std::string Job::lengthText(double millimetres) const
{
    return sizeText(rounded(millimetres));
}

std::string Job::heightText(double millimetres) const
{
    return (rounded(millimetres) > 0 ? "+" : "") + lengthText(millimetres);
}

std::string Job::sizeText(double millimetres) const
{
    return figuresOf(millimetres, isImperial);
}

std::string degreesText(double radians)
{
    return toText(tenths(std::abs(radians) * 180 / pi)) + "°";
}

} // namespace gusset::drawing
