#include "core/steel/pieces/blank.h"

#include "core/base/parallel.h"
#include "core/base/tenths.h"
#include "core/base/text.h"
#include "core/geometry/path.h"
#include "core/geometry/plane/outline.h"
#include "core/model/unit_sizes.h"
#include "core/sections/catalogue.h"
#include "core/steel/recognise/stocks.h"

#include <map>
#include <unordered_map>

namespace gusset::steel {
namespace {

constexpr Notice mismatch{"weight.mismatch", Severity::Assumed,
                          translatable("its uncut solid weighs %2% of what the table gives for %1."),
                          translatable("The gross weight is the table's and the net weight is the solid's. Check that "
                                       "the section is the one that its name says.")};
constexpr Notice otherLength{"piece.length", Severity::Assumed,
                             translatable("the file gives its length as %1 mm, but its solid is %2 mm long."),
                             translatable("The solid's length is taken. Check which is meant.")};
constexpr Notice otherWeight{"piece.weight", Severity::Assumed,
                             translatable("the file gives its gross weight as %1 kg, but its stock weighs %2 kg."),
                             translatable("The stock's weight is taken. Check which is meant.")};

constexpr double allowedMismatch = 0.03;
/// A stated length this near to the solid's is the same figure, without the noise.
constexpr double sameLength = 0.5;

/// The length of a bent member's centre line, and by how much another line along it may differ.
std::pair<double, double> developedLengthOf(const Placed& uncut, double volume)
{
    const auto* sweep = uncut.shape.as<Sweep>();
    const Profile& profile = sweep ? sweep->profile : uncut.shape.as<Revolution>()->profile;
    const double scale = norm(uncut.transform.x);
    double angle = sweep ? 0 : std::abs(uncut.shape.as<Revolution>()->angle);
    if (sweep) {
        Vec3 heading = startTangent(sweep->path);
        for (std::size_t i = 1; i < sweep->path.size(); ++i) {
            const Path leg{{sweep->path[i - 1].point}, sweep->path[i]};
            const std::optional<Turn> turn = turnOf(leg[0].point, leg[1]);
            angle += std::acos(std::clamp(dot(heading, startTangent(leg)), -1.0, 1.0)) + (turn ? turn->angle : 0);
            heading = turn ? turn->part(1).direction(startTangent(leg)) : startTangent(leg);
        }
    }
    // By Pappus's rule.
    const double length = volume > 0 ? volume / areaOf(profile) : sweep ? lengthOf(sweep->path) : 0;
    return {length * scale, angle * scale * norm(boundsOf(profile).size()) / 2};
}

/// What the file gives for the part's section, in kg/mm; otherwise 0.
double massPerLengthOf(const Model& model, const Part& part)
{
    const Property* given = part.sectionData == noIndex
                                ? nullptr
                                : findProperty(model.sectionData[part.sectionData].properties, "MassPerLength");
    const Quantity* mass = given ? std::get_if<Quantity>(&given->value) : nullptr;
    return mass ? mass->value : 0;
}

class Surveyor {
public:
    Surveyor(const Model& model, const Part& part, const std::optional<CatalogueSection>& named, Kernel& kernel)
        : part_(part), named_(named), statedPerLength_(massPerLengthOf(model, part)), kernel_(kernel),
          uncut_(uncutSolidOf(part)), blank_{.density = densityOf(model, part)}
    {
    }

    Blank survey() &&
    {
        const auto* bar = named_ ? std::get_if<Bar>(&named_->profile.sections.front().section) : nullptr;
        blank_.pose = poseOf(part_, bar ? std::max(bar->width, bar->depth) : 0, kernel_);
        measure();
        weigh();
        return blank_;
    }

private:
    double volumeOf(const Shape& shape) const { return kernel_.mesh(shape)->volume.value_or(0); }

    void measure()
    {
        const Pose& pose = blank_.pose;
        double stated = part_.length;
        double over = sameLength;
        double under = sameLength;
        blank_.length = pose.size.x;
        if (pose.form == Form::Bent) {
            const auto [length, leeway] = developedLengthOf(uncut_, volumeOf(uncut_.shape));
            blank_.length = length;
            over = under = sameLength + leeway;
        } else if (pose.size == Vec3()) {
            const auto* axis = part_.axis.as<Curves>();
            blank_.length = axis && !axis->paths.empty() ? lengthOf(axis->paths.front()) : 0;
            over = under = infinity;
        } else if (pose.form == Form::Other && !isStraightLengthOfItsSection()) {
            // Its faces do not show the line along which it is bent, which may go round all of its box.
            over = pose.size.x + 2 * (pose.size.y + pose.size.z);
        }
        const auto isSide = [&](double side) { return std::abs(stated - side) <= sameLength; };
        // A nut, a washer or a slice of a round bar is as long as it is thick. Of a plate, that is only how it is
        // drawn.
        const bool isSlice = part_.substance.nature == Nature::Hardware || isRoundBar();
        if (pose.form == Form::Plate && !isSlice && isSide(pose.size.y))
            stated = 0;
        if (pose.form == Form::Plate && part_.substance.nature == Nature::Hardware && stated == 0)
            blank_.length = pose.size.y;
        const bool isAcross = pose.form != Form::Member && (isSide(pose.size.y) || isSide(pose.size.z)) &&
                              std::abs(stated - blank_.length) > sizeTolerance;
        if (stated > 0 && (isAcross || (stated >= blank_.length - under && stated <= blank_.length + over)))
            blank_.length = stated;
        else
            blank_.length = std::round(blank_.length * 1e4) / 1e4;
        blank_.beliesLength = stated > 0 && std::abs(stated - blank_.length) > sizeTolerance;
    }

    bool isRoundBar() const
    {
        const Section* section = named_ ? &named_->profile.sections.front().section : nullptr;
        return std::get_if<Round>(section) || std::get_if<Pipe>(section);
    }

    bool isStraightLengthOfItsSection() const
    {
        const Vec2 bounds = named_ ? boundsOf(named_->profile).size() : Vec2();
        return norm(Vec2{blank_.pose.size.y, blank_.pose.size.z}) < 1.05 * norm(bounds);
    }

    double uncutVolume() const
    {
        const std::optional<Extrusion> prism = recognise::rightPrismOf(uncut_);
        if (!prism)
            return part_.body
                       ? volumeOf(blank_.pose.form == Form::Bent ? placed(uncut_.shape, uncut_.transform) : part_.body)
                       : 0;
        const Pose& pose = blank_.pose;
        if (pose.form == Form::Member)
            return areaOf(prism->profile) * (areParallel(pose.frame.x, prism->position.z) ? pose.size.x : pose.size.z);
        // A plate may be drawn far too large, and cut back.
        return std::min(areaOf(prism->profile), pose.size.x * pose.size.z) * pose.size.y;
    }

    void weigh()
    {
        using Basis = Blank::Basis;
        const double ofSolid = uncutVolume() * blank_.density;
        const double perLength = named_ ? named_->massPerMetre / 1000 : 0;
        if (perLength > 0 && blank_.length > 0 && !uncut_.shape.as<Loft>()) {
            blank_.basis = Basis::Table;
            blank_.gross = perLength * blank_.length;
            // Bare faces may have their cuts in them already.
            const double share = ofSolid / *blank_.gross;
            if (share > 1 + allowedMismatch || (blank_.pose.form != Form::Other && share < 1 - allowedMismatch))
                blank_.shareOfTable = share;
        } else if (ofSolid > 0) {
            blank_.basis = Basis::Solid;
            blank_.gross = ofSolid;
        }
        const double stated = part_.weight > 0 ? part_.weight : statedPerLength_ * blank_.length;
        if (!(stated > 0) || std::abs(stated - blank_.gross.value_or(0)) < 1e-4 * stated)
            return;
        if (blank_.gross && !isBorneOut(stated, ofSolid)) {
            blank_.beliedWeight = stated;
        } else {
            blank_.basis = Basis::File;
            blank_.gross = stated;
            blank_.shareOfTable = 0;
        }
    }

    /// Programs count a plate by its outline or by the rectangle around it, and a member with or without its cuts.
    bool isBorneOut(double stated, double ofSolid) const
    {
        const Vec3 size = blank_.pose.size;
        const double most =
            std::max({*blank_.gross, ofSolid, blank_.pose.isFlat ? size.x * size.y * size.z * blank_.density : 0});
        double least = ofSolid > 0 ? std::min(*blank_.gross, ofSolid) : *blank_.gross;
        if (stated < least && part_.body)
            least = std::min(least, volumeOf(finishedShape(part_)) * blank_.density);
        return isNearWeight(stated, std::clamp(stated, least, most));
    }

    const Part& part_;
    const std::optional<CatalogueSection>& named_;
    double statedPerLength_;
    Kernel& kernel_;
    Placed uncut_;
    Blank blank_;
};

/// Of all that a blank depends on.
Digest keyOf(const Model& model, const Part& part, std::string& bytes)
{
    const auto add = [&](const auto& value) { bytes.append(reinterpret_cast<const char*>(&value), sizeof value); };
    bytes = part.sectionName;
    add(part.body ? part.body.digest() : part.axis.digest());
    add(part.substance.nature);
    add(std::array{part.length, part.weight, massPerLengthOf(model, part), densityOf(model, part)});
    for (const Feature& feature : part.features)
        add(feature.tool.digest());
    return digestOf(bytes);
}

} // namespace

const char* basisName(Blank::Basis basis)
{
    constexpr std::array names{"", translatable("table"), translatable("solid"), translatable("file")};
    return names.at(static_cast<std::size_t>(basis));
}

bool isOfPiece(const Part& part)
{
    return part.substance.nature != Nature::Other && !part.isBolt() && !part.isWeld();
}

double densityOf(const Model& model, const Part& part)
{
    const Property* given =
        part.material == noIndex ? nullptr : findProperty(model.materials[part.material].properties, "MassDensity");
    const Quantity* density = given ? std::get_if<Quantity>(&given->value) : nullptr;
    if (part.substance.nature == Nature::Other)
        return density ? std::max(density->value, 0.0) : 0;
    // Analysis programs give steel a density of zero, or one raised for what it carries.
    return density && std::abs(density->value / steelDensity - 1) < 0.05 ? density->value : steelDensity;
}

Blanks blanksOf(const Model& model, const Work& work)
{
    struct Job {
        const Part* part = nullptr;
        const std::optional<CatalogueSection>* named = nullptr;
        std::shared_ptr<Blank> blank;
    };
    std::vector<Job> jobs;
    std::unordered_map<Digest, std::shared_ptr<Blank>, DigestHash> known;
    std::map<std::string_view, std::optional<CatalogueSection>> sections;
    Blanks blanks(model.parts.size());
    std::string bytes;
    for (std::size_t i = 0; i < blanks.size(); ++i) {
        const Part& part = model.parts[i];
        if (!isOfPiece(part))
            continue;
        std::shared_ptr<Blank>& blank = known[keyOf(model, part, bytes)];
        if (!blank) {
            const auto [section, isNew] = sections.try_emplace(part.sectionName);
            if (isNew && !part.sectionName.empty())
                section->second = work.catalogue.find(part.sectionName, isImperial(model.sourceUnit));
            blank = std::make_shared<Blank>(Blank{.density = densityOf(model, part)});
            jobs.push_back({&part, &section->second, blank});
        }
        blanks[i] = blank;
    }
    parallelFor(jobs.size(), work.threads, [&](std::size_t i) {
        work.progress.advance(i, jobs.size());
        const auto& [part, named, blank] = jobs[i];
        try {
            *blank = Surveyor(model, *part, *named, work.kernel).survey();
        } catch (const Error&) {
            // A shape that cannot exist has no weight, which is reported.
        }
    });
    return blanks;
}

bool isNearWeight(double stated, double ofSolid)
{
    constexpr double share = 0.05;
    constexpr double rounding = 0.05;
    return std::abs(stated - ofSolid) <= share * ofSolid + rounding;
}

void reportDoubts(const Part& part, const Blank& blank, Report& report)
{
    if (blank.beliesLength)
        report.add(otherLength, subjectOf(part), tenths(part.length), tenths(blank.length));
    if (blank.beliedWeight > 0)
        report.add(otherWeight, subjectOf(part), tenths(blank.beliedWeight), tenths(*blank.gross));
    if (blank.shareOfTable > 0)
        report.add(mismatch, subjectOf(part), part.sectionName, std::lround(blank.shareOfTable * 100));
}

} // namespace gusset::steel
