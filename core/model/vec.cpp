#include "core/model/vec.h"

namespace gusset {

Transform Transform::inverse() const
{
    const double scale = determinant();
    const Vec3 a = cross(y, z) / scale;
    const Vec3 b = cross(z, x) / scale;
    const Vec3 c = cross(x, y) / scale;
    return {{-dot(a, origin), -dot(b, origin), -dot(c, origin)}, {a.x, b.x, c.x}, {a.y, b.y, c.y}, {a.z, b.z, c.z}};
}

bool Transform::isRigid() const
{
    constexpr double slack = 1e-7;
    return std::abs(norm(x) - 1) < slack && std::abs(norm(y) - 1) < slack && std::abs(dot(x, y)) < slack &&
           norm(cross(x, y) - z) < slack;
}

bool areParallel(Vec3 a, Vec3 b)
{
    return norm(cross(a, b)) <= 1e-6 * norm(a) * norm(b);
}

namespace {

Vec3 squareTo(Vec3 unit, Vec3 wanted, Vec3 second, Vec3 third)
{
    if (areParallel(unit, wanted))
        wanted = areParallel(unit, second) ? third : second;
    return normalized(wanted - unit * dot(wanted, unit));
}

} // namespace

Transform frameKeepingZ(Vec3 origin, Vec3 z, Vec3 x)
{
    z = normalized(z);
    x = squareTo(z, x, {1, 0, 0}, {0, 1, 0});
    return {origin, x, cross(z, x), z};
}

Transform frameKeepingX(Vec3 origin, Vec3 x, Vec3 z)
{
    x = normalized(x);
    z = squareTo(x, z, {0, 0, 1}, {1, 0, 0});
    return {origin, x, cross(z, x), z};
}

Transform rotation(Vec3 axis, double angle)
{
    axis = normalized(axis);
    const double c = std::cos(angle);
    const double s = std::sin(angle);
    const auto turned = [&](Vec3 v) { return v * c + cross(axis, v) * s + axis * (dot(axis, v) * (1 - c)); };
    return {{}, turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1})};
}

} // namespace gusset
