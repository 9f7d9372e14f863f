#pragma once

#include "core/report/report.h"

// What the steel checks find.
namespace gusset::steel {

inline constexpr Notice unreadPart{"steel.unread", Severity::Lost, translatable("the part could not be read."),
                                   translatable("Mend the instance; the reader's report gives the cause.")};
inline constexpr Notice unknownSection{"steel.unknown-section", Severity::Lost,
                                       translatable("the section \"%1\" is not known, so the part has no body."),
                                       translatable("Give its dimensions with --sections.")};
inline constexpr Notice noBody{"steel.no-body", Severity::Lost, translatable("the part has no body."),
                               translatable("Give it a shape in the program that wrote the file.")};
inline constexpr Notice badBody{"steel.bad-body", Severity::Lost, translatable("its shape cannot be made: %1."),
                                translatable("Check its dimensions and cuts in the program that wrote the file.")};
inline constexpr Notice zeroLength{"steel.zero-length", Severity::Lost, translatable("the part has no length."),
                                   translatable("Give it a length, or delete it.")};
inline constexpr Notice zeroVolume{"steel.zero-volume", Severity::Lost, translatable("the part has no volume."),
                                   translatable("Check its section and its thickness.")};
inline constexpr Notice duplicate{"steel.duplicate", Severity::Assumed,
                                  translatable("the part lies in the same place as #%1 %2, with the same shape."),
                                  translatable("Delete one of them, or it will be ordered twice.")};
inline constexpr Notice cutMisses{"steel.cut-misses", Severity::Assumed, translatable("the cut misses its part, %1."),
                                  translatable("Check its place, and the part that it belongs to.")};
inline constexpr Notice holeMisses{"steel.hole-misses", Severity::Assumed,
                                   translatable("the hole at %1 misses its part, %2."),
                                   translatable("Check the layout, its depth, and the part that it belongs to.")};
inline constexpr Notice nothingLeft{"steel.nothing-left", Severity::Lost,
                                    translatable("its cuts leave nothing of the part."),
                                    translatable("Check their sizes, and which side each cutting plane removes.")};

} // namespace gusset::steel
