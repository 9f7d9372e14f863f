#pragma once

#include "core/document/fire.h"
#include "plugins/fds/common/boxes.h"
#include "plugins/fds/common/labels.h"

#include <map>
#include <set>

namespace gusset::fds {

template <typename... Values>
FireRecord::Entry entry(std::string key, Values... values)
{
    return {std::move(key), {FireRecord::Value(std::move(values))...}};
}

inline FireRecord::Entry entry(std::string key, const Box3& box)
{
    return entry(std::move(key), box.min.x, box.max.x, box.min.y, box.max.y, box.min.z, box.max.z);
}

inline FireRecord::Entry entry(std::string key, Vec3 point)
{
    return entry(std::move(key), point.x, point.y, point.z);
}

/// The records of one stretch of the file.
struct Records {
    std::vector<FireRecord> records;

    FireRecord& add(std::string group, std::vector<FireRecord::Entry> entries, std::string comment = {})
    {
        return records.emplace_back(FireRecord{std::move(group), std::move(entries), std::move(comment)});
    }
    void comment(std::string text) { add({}, {}, std::move(text)); }
    void append(const Records& other) { records.insert(records.end(), other.records.begin(), other.records.end()); }
    /// Under a heading, unless it is empty.
    void append(const std::string& heading, const Records& other)
    {
        if (other.records.empty())
            return;
        comment("");
        comment(heading);
        append(other);
    }
    /// Gives the first of its RAMP records.
    FireRecord& addRamp(const std::string& id, const std::vector<Vec2>& points)
    {
        for (const Vec2 point : points)
            add("RAMP", {entry("ID", id), entry("T", point.x), entry("F", point.y)});
        return records[records.size() - points.size()];
    }
};

/// Gives IDs that are short and plain enough for FDS, and differ from one another.
class Ids {
public:
    explicit Ids(std::size_t length) : length_(length) {}

    std::string make(std::string_view name)
    {
        constexpr std::size_t roomForNumber = 6;
        const std::string stem = plainText(name, length_ - roomForNumber);
        std::string id = stem;
        for (int& number = next_[stem]; id.empty() || !taken_.insert(id).second;)
            id = stem + "-" + std::to_string(++number + 1);
        return id;
    }

private:
    std::size_t length_;
    std::set<std::string> taken_;
    std::map<std::string, int> next_;
};

/// As in "Wall #12 Basic Wall:90248".
inline std::string describe(const std::string& className, const Item& item)
{
    return className + (item.source.instance != 0 ? " #" + std::to_string(item.source.instance) : "") + " " + item.name;
}

} // namespace gusset::fds
