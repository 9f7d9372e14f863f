#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace gusset::drawing {

/// Which sheets are wanted.
class Selection {
public:
    enum Kind : std::uint8_t { Plans, Elevations, Assemblies, Parts, Cutting };

    /// From the values of the option "sheets". Throws UsageError.
    explicit Selection(const std::vector<std::string>& selectors);

    bool wantsSome(Kind kind) const;
    /// Whether the cutting plan is asked for by name, and not just with all the rest.
    bool namesCutting() const { return namesCutting_; }
    /// By a level's name, a grid line's label, or a mark. It remembers which selectors were met.
    bool wants(Kind kind, const std::string& name);
    /// Throws UsageError for a selector that nothing has met.
    void insistOnMatches() const;

private:
    struct Pattern {
        std::string word;
        std::string text;
        bool isMet = false;
    };
    std::array<bool, 5> wantsAll_{};
    bool namesCutting_ = false;
    std::vector<Pattern> patterns_;
    /// The names that were offered, by a selector's word.
    std::map<std::string, std::vector<std::string>> offered_;
};

} // namespace gusset::drawing
