#pragma once

#include "plugins/ifc/mapping/properties.h"
#include "plugins/ifc/mapping/styles.h"

namespace gusset::ifc {

struct Site;

/// Writes drafting: as annotations of their own, and as further representations of parts.
class Annotations {
public:
    Annotations(Output& out, Layers& layers);

    /// Adds those of one of Model::parts, in its coordinates.
    void addRepresentations(Index part, std::vector<Ref>& representations);
    /// Writes those that belong to no part, and reports what has changed its kind.
    void write(const Site& site, Attachments& attachments, const Progress& progress);
    /// The name of the part's drawing, where the schema does not allow it as a representation's.
    PropertySet leftoverOf(Index part);

private:
    class Representation;
    std::string_view identifierOf(const Annotation& annotation);
    /// Null where none of the graphics can be written.
    Ref represent(const Annotation& annotation, std::span<const drafting::Graphic> graphics);
    Ref representInIfc2x(std::string_view identifier, std::span<const drafting::Graphic> graphics);
    void write(const Annotation& annotation, const Site& site, Attachments& attachments);

    Output& out_;
    Layers& layers_;
    std::unordered_map<Index, std::vector<const Annotation*>> ofParts_;
    /// The representation maps of symbols, by their context and content.
    std::unordered_map<Digest, Ref, DigestHash> maps_;
    /// How many of each became curves.
    std::size_t callouts_ = 0;
    std::size_t symbols_ = 0;
    std::size_t tilings_ = 0;
};

} // namespace gusset::ifc
