#include "core/sections/columns.h"

#include <algorithm>

namespace gusset::sections {
namespace {

constexpr double degree = pi / 180;

struct Field {
    Column column;
    double* value;
    /// The field's value where the column holds 1.
    double scale = 1;
};
using Fields = std::vector<Field>;

struct FieldsOf {
    Fields operator()(Region&) const { return {}; }
    Fields operator()(ISection& s) const { return flanged(s, {{Slope, &s.slope, degree}}); }
    Fields operator()(Channel& s) const { return flanged(s, {{Slope, &s.slope, degree}}); }
    Fields operator()(Zed& s) const { return flanged(s, {}); }
    Fields operator()(Tee& s) const
    {
        return flanged(s,
                       {{Slope, &s.slope, degree}, {WebEdgeRadius, &s.webEdgeRadius}, {WebSlope, &s.webSlope, degree}});
    }
    Fields operator()(AsymmetricISection& s) const
    {
        return {{Depth, &s.depth},
                {Web, &s.web},
                {Width, &s.bottom.width},
                {FlangeThickness, &s.bottom.thickness},
                {RootRadius, &s.bottom.rootRadius},
                {EdgeRadius, &s.bottom.edgeRadius},
                {Slope, &s.bottom.slope, degree},
                {TopWidth, &s.top.width},
                {TopFlange, &s.top.thickness},
                {TopRootRadius, &s.top.rootRadius},
                {TopEdgeRadius, &s.top.edgeRadius},
                {TopSlope, &s.top.slope, degree}};
    }
    Fields operator()(Angle& s) const
    {
        return boxed(
            s,
            {{Web, &s.thickness}, {RootRadius, &s.rootRadius}, {EdgeRadius, &s.edgeRadius}, {Slope, &s.slope, degree}});
    }
    Fields operator()(LippedChannel& s) const
    {
        return boxed(s, {{Web, &s.thickness}, {Lip, &s.lip}, {RootRadius, &s.innerRadius}});
    }
    Fields operator()(Bar& s) const { return boxed(s, {{EdgeRadius, &s.cornerRadius}}); }
    Fields operator()(Tube& s) const
    {
        return boxed(s, {{Web, &s.wall}, {RootRadius, &s.innerRadius}, {EdgeRadius, &s.outerRadius}});
    }
    Fields operator()(Round& s) const { return {{Depth, &s.radius, 0.5}}; }
    Fields operator()(Pipe& s) const { return {{Depth, &s.radius, 0.5}, {Web, &s.wall}}; }

    static Fields boxed(auto& s, Fields more)
    {
        more.insert(more.end(), {{Depth, &s.depth}, {Width, &s.width}});
        return more;
    }
    static Fields flanged(auto& s, Fields more)
    {
        more.insert(
            more.end(),
            {{Web, &s.web}, {FlangeThickness, &s.flange}, {RootRadius, &s.rootRadius}, {EdgeRadius, &s.edgeRadius}});
        return boxed(s, std::move(more));
    }
};

/// Moves the point where flanges are measured: +1 from where the model has it to the middle of the outstand, -1 back.
void remeasureFlanges(Section& section, double sense)
{
    if (auto* beam = std::get_if<ISection>(&section)) {
        beam->flange += sense * std::tan(beam->slope) * (beam->width - beam->web) / 4;
    } else if (auto* girder = std::get_if<AsymmetricISection>(&section)) {
        for (Flange* flange : {&girder->top, &girder->bottom})
            flange->thickness += sense * std::tan(flange->slope) * (flange->width - girder->web) / 4;
    } else if (auto* channel = std::get_if<Channel>(&section)) {
        channel->flange -= sense * std::tan(channel->slope) * channel->web / 2;
    } else if (auto* tee = std::get_if<Tee>(&section)) {
        tee->flange -= sense * std::tan(tee->slope) * tee->web / 4;
    }
}

const std::vector<std::pair<std::string_view, Section>>& shapes()
{
    static const std::vector<std::pair<std::string_view, Section>> all = {{"i", ISection{}},
                                                                          {"asymmetric", AsymmetricISection{}},
                                                                          {"channel", Channel{}},
                                                                          {"tee", Tee{}},
                                                                          {"angle", Angle{}},
                                                                          {"zed", Zed{}},
                                                                          {"lipped", LippedChannel{}},
                                                                          {"bar", Bar{}},
                                                                          {"tube", Tube{}},
                                                                          {"round", Round{}},
                                                                          {"pipe", Pipe{}}};
    return all;
}

} // namespace

std::string_view shapeNameOf(const Section& section)
{
    const auto shape = std::ranges::find(shapes(), section.index(), [](const auto& s) { return s.second.index(); });
    return shape == shapes().end() ? std::string_view() : shape->first;
}

std::optional<Section> sectionOf(std::string_view shapeName, const Dimensions& dimensions)
{
    const auto shape = std::ranges::find(shapes(), shapeName, [](const auto& s) { return s.first; });
    if (shape == shapes().end())
        return std::nullopt;
    Section section = shape->second;
    for (const Field& field : std::visit(FieldsOf{}, section))
        *field.value = dimensions[field.column] * field.scale;
    return fromMeanFlanges(section);
}

Dimensions dimensionsOf(Section section)
{
    remeasureFlanges(section, 1);
    Dimensions dimensions{};
    for (const Field& field : std::visit(FieldsOf{}, section))
        dimensions[field.column] = *field.value / field.scale;
    return dimensions;
}

Section fromMeanFlanges(Section section)
{
    remeasureFlanges(section, -1);
    return section;
}

} // namespace gusset::sections
