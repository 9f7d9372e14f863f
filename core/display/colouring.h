#pragma once

#include "core/compare/comparison.h"
#include "core/display/rgba.h"

#include <span>
#include <string>
#include <vector>

namespace gusset {

enum class ColourBy : std::uint8_t { Class, Section, Grade, Assembly, Zone, Proof, File, Form };

struct LegendEntry {
    std::string name;
    Rgba colour;
    /// Into Model::parts.
    std::vector<Index> members;
};

struct Colouring {
    /// One per part.
    std::vector<Rgba> colours;
    /// The commonest first.
    std::vector<LegendEntry> legend;
};

struct ColouredModel {
    const Model* model = nullptr;
    /// One per part; empty while there is no proof.
    std::span<const Verdict> verdicts;
};

/// One result per model. A name has the same colour in all of them.
std::vector<Colouring> colourModels(std::span<const ColouredModel> models, ColourBy criterion);

/// The innermost zone of each part, in Model::groups. Other kinds of group serve where a model has no zones.
std::vector<Index> zonesOf(const Model& model);

std::string verdictText(Verdict verdict);

} // namespace gusset
