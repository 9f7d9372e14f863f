#pragma once

#include "core/document/document.h"
#include "core/plugin/interfaces.h"
#include "core/steel/machining/planning.h"
#include "core/steel/machining/workpiece.h"

// A file for each piece that a shop makes.
namespace gusset::machines {

struct PieceJob {
    const Model& model;
    const steel::Account& account;
    const steel::Piece& piece;
    /// Its first, and where the piece's pose lies in that part's coordinates.
    const Part& part;
    const Transform& pose;
    /// Its report is this piece's own.
    const steel::Work& work;
    /// What its file must own up to, in capitals and in English: at most three short lines.
    std::vector<std::string> warnings;

    Subject subject() const { return {part.source, piece.mark, part.guid}; }
};

/// Null unless holes or cuts were left out on request.
const char* leftOutWarningOf(const Omissions& omissions);

/// Says how a plate was unfolded, if it was.
void reportBends(const machining::Workpiece& plate, const PieceJob& job);

struct PieceFormat {
    std::string extension;
    /// Whether the piece is for this format at all. Without it, all are.
    std::function<bool(const Part&, const steel::Piece&)> takes;
    /// Throws BadData for a piece that can have no file. It is called from several threads.
    std::function<std::string(const PieceJob&)> write;
};

/// Fills in the context's report, summary and count of what is not written.
FilesDocument filesOfPieces(const Model& model, const PieceFormat& format, Context& context);

/// With so many decimals, and never as -0.
std::string fixed(double number, int decimals);
/// On one line, without control characters.
std::string oneLine(std::string_view text);

} // namespace gusset::machines
