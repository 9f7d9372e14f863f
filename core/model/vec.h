#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace gusset {

inline constexpr double pi = std::numbers::pi;
inline constexpr double infinity = std::numeric_limits<double>::infinity();

struct Vec2 {
    double x = 0;
    double y = 0;

    bool operator==(const Vec2&) const = default;
    Vec2 operator+(Vec2 b) const { return {x + b.x, y + b.y}; }
    Vec2 operator-(Vec2 b) const { return {x - b.x, y - b.y}; }
    Vec2 operator-() const { return {-x, -y}; }
    Vec2 operator*(double s) const { return {x * s, y * s}; }
    Vec2 operator/(double s) const { return {x / s, y / s}; }
    friend double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
    friend double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
    friend double norm(Vec2 a) { return std::sqrt(dot(a, a)); }
    friend Vec2 normalized(Vec2 a) { return a / norm(a); }
    /// Turned by a quarter, anticlockwise.
    friend Vec2 perpendicular(Vec2 a) { return {-a.y, a.x}; }
};

inline double distanceToSegment(Vec2 point, Vec2 from, Vec2 to)
{
    const Vec2 run = to - from;
    const double share = dot(run, run) > 0 ? std::clamp(dot(point - from, run) / dot(run, run), 0.0, 1.0) : 0;
    return norm(point - from - run * share);
}

struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    bool operator==(const Vec3&) const = default;
    Vec3 operator+(Vec3 b) const { return {x + b.x, y + b.y, z + b.z}; }
    Vec3 operator-(Vec3 b) const { return {x - b.x, y - b.y, z - b.z}; }
    Vec3 operator-() const { return {-x, -y, -z}; }
    Vec3 operator*(double s) const { return {x * s, y * s, z * s}; }
    Vec3 operator/(double s) const { return {x / s, y / s, z / s}; }
    friend double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
    friend Vec3 cross(Vec3 a, Vec3 b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
    friend double norm(Vec3 a) { return std::sqrt(dot(a, a)); }
    friend Vec3 normalized(Vec3 a) { return a / norm(a); }
};

/// Empty until a point is added.
struct Box2 {
    Vec2 min{infinity, infinity};
    Vec2 max{-infinity, -infinity};

    void add(Vec2 p)
    {
        min = {std::min(min.x, p.x), std::min(min.y, p.y)};
        max = {std::max(max.x, p.x), std::max(max.y, p.y)};
    }
    bool isEmpty() const { return min.x > max.x; }
    Vec2 centre() const { return (min + max) / 2; }
    Vec2 size() const { return max - min; }
};

/// Empty until a point is added.
struct Box3 {
    Vec3 min{infinity, infinity, infinity};
    Vec3 max{-infinity, -infinity, -infinity};

    void add(Vec3 p)
    {
        min = {std::min(min.x, p.x), std::min(min.y, p.y), std::min(min.z, p.z)};
        max = {std::max(max.x, p.x), std::max(max.y, p.y), std::max(max.z, p.z)};
    }
    bool isEmpty() const { return min.x > max.x; }
    Vec3 centre() const { return (min + max) / 2; }
    Vec3 size() const { return max - min; }
    /// Corner 0 to 7.
    Vec3 corner(int i) const { return {i & 1 ? max.x : min.x, i & 2 ? max.y : min.y, i & 4 ? max.z : min.z}; }
};

/// An affine map, given by the images of the origin and the axes. Placements are rigid; a Placed shape may also
/// scale or mirror.
struct Transform {
    Vec3 origin;
    Vec3 x{1, 0, 0};
    Vec3 y{0, 1, 0};
    Vec3 z{0, 0, 1};

    bool operator==(const Transform&) const = default;
    Vec3 direction(Vec3 d) const { return x * d.x + y * d.y + z * d.z; }
    Vec3 point(Vec3 p) const { return origin + direction(p); }
    /// `inner` first, then this.
    Transform operator*(const Transform& inner) const
    {
        return {point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z)};
    }
    double determinant() const { return dot(x, cross(y, z)); }
    Transform inverse() const;
    /// Whether it only turns and moves.
    bool isRigid() const;
};

/// A right-handed frame that keeps the direction of `z` and projects `x`. Where `x` is parallel to it, or zero,
/// the global x or else the global y stands in.
Transform frameKeepingZ(Vec3 origin, Vec3 z, Vec3 x);
/// A right-handed frame that keeps the direction of `x` and projects `z`. Where `z` is parallel to it, or zero,
/// the global z or else the global x stands in.
Transform frameKeepingX(Vec3 origin, Vec3 x, Vec3 z);
/// A turn about `axis` through the origin, by the right-hand rule.
Transform rotation(Vec3 axis, double angle);
/// True also if one of them is zero.
bool areParallel(Vec3 a, Vec3 b);

/// Puts a profile's x and y on a part's Y and Z, so that it is extruded along the part's X.
inline constexpr Transform acrossPartAxis{{0, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}};

} // namespace gusset
