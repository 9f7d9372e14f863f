#pragma once

#include "core/report/report.h"

namespace gusset::drawing::notices {

inline constexpr Notice noShape{
    "drawing.no-shape", Severity::Lost, translatable("it has no shape that could be made, so no drawing shows it."),
    translatable("Give it a solid body in the program that wrote the file, and export again.")};
inline constexpr Notice flawedShape{"drawing.flawed-shape", Severity::Lost,
                                    translatable("it is drawn without some of its cuts or pieces: %1."),
                                    translatable("Its sheet carries a warning. Do not fabricate from it.")};
inline constexpr Notice axisOnly{
    "drawing.axis-only", Severity::Lost,
    translatable("it has no body, so it is drawn as a line and has no sheet of its own."),
    translatable("Give it a solid body in the program that wrote the file, and export again.")};
inline constexpr Notice fromMesh{
    "drawing.from-mesh", Severity::Note,
    translatable("OpenCASCADE could not remove its hidden lines, so a view of it is drawn from its mesh."),
    translatable("That view lacks the part's own dashed lines.")};

inline constexpr Notice derivedLevels{
    "drawing.levels", Severity::Assumed,
    translatable("levels that the model does not have were taken from its parts: %1."),
    translatable("Check the heights of the plans, or add storeys to the source.")};
inline constexpr Notice derivedGrid{
    "drawing.grid", Severity::Assumed,
    translatable("the model has no grid, so %1 grid lines were laid through its columns, walls or members."),
    translatable("Their labels are Gusset's, and may differ from those of the project's other drawings.")};
inline constexpr Notice farAway{"drawing.far-away", Severity::Note,
                                translatable("\"%1\" lies far from every part, and is not drawn.")};
inline constexpr Notice noTerrain{"drawing.terrain", Severity::Note, translatable("the terrain is left out.")};
inline constexpr Notice smallFittings{
    "drawing.small-fittings", Severity::Note,
    translatable("fittings too small for the scale are left off the plans or elevations: %1."),
    translatable("The sheets of their assemblies show them.")};
inline constexpr Notice annotationAside{"drawing.annotation", Severity::Note,
                                        translatable("this annotation lies in the plane of no plan or elevation.")};
inline constexpr Notice noRoom{"drawing.label", Severity::Lost, translatable("%1 has no room for the label \"%2\"."),
                               translatable("Choose a larger --paper or --scale.")};
inline constexpr Notice otherScale{"drawing.scale", Severity::Assumed,
                                   translatable("sheets that do not fit their paper at %1 have a smaller scale: %2."),
                                   translatable("Choose a larger --paper.")};
inline constexpr Notice overfull{"drawing.overfull", Severity::Lost,
                                 translatable("%1 does not fit its paper at any scale, and runs over its border."),
                                 translatable("Choose a larger --paper.")};

inline constexpr Notice sharedMark{
    "drawing.shared-mark", Severity::Assumed,
    translatable("the mark \"%1\" is on %2 pieces that differ in shape, grade or fittings."),
    translatable("Each has a sheet of its own, which says so. Give them different marks before fabrication.")};
inline constexpr Notice noMark{"drawing.no-mark", Severity::Note,
                               translatable("pieces without a mark are numbered by Gusset, from X1 on: %1.")};
inline constexpr Notice equalPieces{
    "drawing.equal-pieces", Severity::Note,
    translatable("a sheet for each mark would make %1 sheets, so equal pieces share a sheet that lists their marks."),
    translatable("--equal-pieces apart gives each mark its own.")};
inline constexpr Notice facetedHoles{
    "drawing.faceted-holes", Severity::Assumed,
    translatable("it has holes with flat sides, which are dimensioned as the round ones that they seem to stand for."),
    translatable("Its sheet says so.")};
inline constexpr Notice absentParts{"drawing.absent-parts", Severity::Lost,
                                    translatable("its sheet does not show these of its parts or sub-assemblies: %1."),
                                    translatable("Its sheet says so.")};
inline constexpr Notice intricate{"drawing.intricate", Severity::Lost,
                                  translatable("it has more corners, holes or fittings than its sheet can dimension."),
                                  translatable("Its sheet says so.")};
inline constexpr Notice looseCut{"drawing.loose-cut", Severity::Lost,
                                 translatable("it has a cut that is drawn, but not dimensioned."),
                                 translatable("Its sheet says so.")};

inline constexpr Notice oldRevisions{"drawing.old-revisions", Severity::Note,
                                     translatable("the revision block of %1 shows only its last %2 revisions.")};
inline constexpr Notice nothing{
    "drawing.nothing", Severity::Lost,
    translatable("the model has nothing for the sheets that were asked for, so there is one blank sheet."),
    translatable("Check --sheets and the filters.")};
inline constexpr Notice noFont{
    "drawing.font", Severity::Lost,
    translatable("no font on this computer has these characters, so the PDF shows boxes for them: %1"),
    translatable("Install a font that has them, or write SVG or DXF.")};
inline constexpr Notice annotated{"drawing.annotated", Severity::Note,
                                  translatable("plans and elevations added as annotation: %1.")};
inline constexpr Notice replaced{"drawing.replaced", Severity::Note,
                                 translatable("plans and elevations that Gusset had added before were replaced: %1.")};

} // namespace gusset::drawing::notices
