#pragma once

#include "core/report/report.h"

#include <array>

namespace gusset::ifc_reader::notices {

inline constexpr const char* exportAgain =
    translatable("Mend it in the program that wrote the file, and export again.");

inline constexpr Notice noLengthUnit{"ifc.unit.missing", Severity::Assumed,
                                     translatable("The project assigns no unit of length."),
                                     translatable("Lengths are taken as metres. Check a known dimension.")};
inline constexpr Notice namedLengthUnit{"ifc.unit.named", Severity::Note,
                                        translatable("The file gives no usable unit of length."),
                                        translatable("Lengths are taken in %1, as asked.")};
inline constexpr Notice takenAsSi{"ifc.unit.taken-as-si", Severity::Assumed,
                                  translatable("The project assigns no %1, so such values are taken in SI units."),
                                  translatable("Check a known one.")};
inline constexpr Notice takenAsProduct{
    "ifc.unit.taken-as-product", Severity::Assumed,
    translatable("The project assigns no %1, so such values are taken in its units of length, force and mass."),
    translatable("Check a known one.")};
inline constexpr Notice mapScale{"ifc.map.scale", Severity::Assumed,
                                 translatable("The map conversion's scale of %1 does not fit its units."),
                                 translatable("The model is taken to lie on the map at its true size.")};
inline constexpr Notice badUnit{
    "ifc.unit.unreadable", Severity::Lost, translatable("A unit cannot be resolved: %1"),
    translatable("It is ignored, so values in that unit may have the wrong size. Check a known one.")};
inline constexpr Notice degrees{"ifc.unit.degrees", Severity::Assumed,
                                translatable("An angle is too large to be in radians."),
                                translatable("It is taken as degrees. Check the part's arcs.")};
inline constexpr Notice worldSystem{
    "ifc.context.moved", Severity::Assumed, translatable("The context's world coordinate system is moved or turned."),
    translatable("Coordinates are taken as they stand, as IfcOpenShell takes them. Check the model's position.")};

inline constexpr Notice lostPart{"ifc.part.lost", Severity::Lost, translatable("The element is left out: %1"),
                                 exportAgain};
inline constexpr Notice noPlacement{"ifc.part.unplaced", Severity::Assumed,
                                    translatable("The element has a shape but no placement."),
                                    translatable("Its shape is taken to be in world coordinates. Check its position.")};
inline constexpr Notice noBody{"ifc.body.missing", Severity::Lost,
                               translatable("The element has a representation, but no usable body."),
                               translatable("It is kept without a shape. Export it again with its solid geometry.")};
inline constexpr Notice axisOnly{"ifc.body.axis-only", Severity::Note,
                                 translatable("The element has an axis, but no body."),
                                 translatable("It is kept as a line.")};
inline constexpr Notice noShape{"ifc.body.none", Severity::Note, translatable("The file gives the element no shape."),
                                translatable("It is kept with its data alone.")};
inline constexpr Notice placeholder{"ifc.part.placeholder", Severity::Note,
                                    translatable("The proxy or covering has no shape."),
                                    translatable("It is not counted as a part.")};
inline constexpr Notice severalBodies{
    "ifc.body.several", Severity::Assumed, translatable("The element has more than one body representation."),
    translatable("They are taken as alternatives, and the first is used. Check that the part is whole.")};
inline constexpr Notice badItem{
    "ifc.body.unreadable", Severity::Lost, translatable("A piece of the geometry cannot be read: %1"),
    translatable("The rest of the part is kept. Do not fabricate from it; export it again, as a B-rep if need be.")};
inline constexpr Notice badOpening{
    "ifc.opening.unreadable", Severity::Lost, translatable("An opening cannot be cut: %1"),
    translatable("The part is kept without that cut. Do not fabricate from it; mend the opening and export again.")};
inline constexpr Notice strayOpening{"ifc.opening.stray", Severity::Lost, translatable("The opening voids no element."),
                                     exportAgain};
inline constexpr Notice railRadius{
    "ifc.profile.rail-radius", Severity::Lost,
    translatable("A crane rail's head radius is left out, since IFC does not say where its arcs lie."),
    translatable("The head is flat, with square corners. Take its shape from the maker's table.")};
inline constexpr Notice radiusReduced{"ifc.profile.radius", Severity::Assumed,
                                      translatable("A fillet does not fit its profile."),
                                      translatable("It is made as large as fits. Check the section.")};
inline constexpr Notice turnedSegment{"ifc.curve.turned", Severity::Assumed,
                                      translatable("A segment of a composite curve runs the wrong way."),
                                      translatable("It is turned to meet its neighbours.")};
inline constexpr Notice curveGap{"ifc.curve.gap", Severity::Assumed,
                                 translatable("The segments of a composite curve do not meet."),
                                 translatable("They are joined by a straight line. Check the part's shape.")};
inline constexpr Notice wholeDirectrix{"ifc.sweep.range", Severity::Assumed,
                                       translatable("A sweep's start and end do not fit its curve's parameters."),
                                       translatable("It is swept along the whole curve. Check the part's length.")};
inline constexpr Notice untwisted{"ifc.sweep.twist", Severity::Assumed,
                                  translatable("A swept section would have to twist at a kink of its path."),
                                  translatable("It follows the path without twisting. Check the part's far end.")};
inline constexpr Notice noVolume{
    "ifc.body.flat", Severity::Assumed, translatable("A piece of the geometry has no volume: %1"),
    translatable("It cuts nothing, and is left out. Check that no cut or void was meant there.")};
inline constexpr Notice voidOutside{"ifc.profile.void-outside", Severity::Assumed,
                                    translatable("A profile has a void that lies outside its outline."),
                                    translatable("It is taken for a further outline. Check the part's shape.")};
inline constexpr Notice noLocation{"ifc.placement.no-point", Severity::Assumed,
                                   translatable("A solid's position has no point."),
                                   translatable("It is put at the part's origin. Check its place.")};
/// Those after which a part's shape rests on a guess.
inline constexpr std::array guesses{&degrees,   &severalBodies, &curveGap,   &wholeDirectrix,
                                    &untwisted, &voidOutside,   &noLocation, &railRadius};

inline constexpr Notice badData{"ifc.data.unreadable", Severity::Lost, translatable("Some data is left out: %1"),
                                exportAgain};
inline constexpr Notice badGuid{"ifc.guid.malformed",
                                Severity::Assumed,
                                translatable("Its GlobalId \"%1\" is no GUID."),
                                translatable("It gets a new one."),
                                Topic::Other,
                                Matter::Data};
inline constexpr Notice cycle{"ifc.tree.cycle", Severity::Assumed,
                              translatable("It is a part of itself, or is nested too deeply."),
                              translatable("It is put at the top level.")};
inline constexpr Notice badGraphic{"ifc.annotation.unreadable",
                                   Severity::Lost,
                                   translatable("A piece of the annotation cannot be read: %1"),
                                   translatable("The rest of it is kept."),
                                   Topic::Other,
                                   Matter::Drafting};
inline constexpr Notice curvedGridLine{"ifc.grid.curved",
                                       Severity::Lost,
                                       translatable("The grid line is not straight."),
                                       translatable("It is not shown. What is placed on it keeps its place."),
                                       Topic::Other,
                                       Matter::Drafting};
inline constexpr Notice gridLayer{"ifc.grid.layer", Severity::Note,
                                  translatable("The grid is carried over without its layer \"%1\"."),
                                  translatable("If you need the layer, assign it again in the receiving program.")};

inline constexpr Notice curvedMember{"ifc.analysis.curved", Severity::Assumed,
                                     translatable("The analysis member has a curved edge."),
                                     translatable("It is taken as straight between its vertices.")};
inline constexpr Notice memberOpening{"ifc.analysis.opening", Severity::Lost,
                                      translatable("The surface member has openings or several faces."),
                                      translatable("Only the outline of its first face is kept.")};

} // namespace gusset::ifc_reader::notices
