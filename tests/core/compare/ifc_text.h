#pragma once

#include "core/model/vec.h"

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace gusset::test {

/// An IFC file with one instance to a line, to be edited as text. It shares no code with Gusset's reader and writer.
class IfcText {
public:
    using Id = std::uint64_t;
    struct Line {
        std::string type;
        std::vector<std::string> arguments;
    };

    explicit IfcText(std::string_view text);
    std::string text() const;

    Line& operator[](Id id) { return lines_.at(id); }
    std::vector<Id> all(std::string_view type) const;
    /// The instances that one argument refers to.
    std::vector<Id> references(Id id, std::size_t argument) const;
    Id reference(Id id, std::size_t argument) const { return references(id, argument).at(0); }
    /// A point or a direction.
    Vec3 vector(Id id) const;

    /// These return a reference to the new instance, such as "#12".
    std::string add(Line line);
    std::string add(const std::string& type, Vec3 vector);
    /// Takes the instance out of every list too. What else refers to it, or would keep an empty list, goes with it.
    void remove(Id id);

    static std::string real(double number);
    static std::string refer(Id id) { return "#" + std::to_string(id); }

private:
    std::string header_;
    std::map<Id, Line> lines_;
};

} // namespace gusset::test
