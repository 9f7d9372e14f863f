#pragma once

#include "core/geometry/kernel.h"
#include "core/geometry/solid/body.h"

namespace gusset::test {

Shape prism(Section section, double length, const Transform& position = {});
Shape block(Vec3 min, Vec3 max);
/// A round bar from one point to another.
Shape rod(Vec3 from, Vec3 to, double radius);
Faces blockFaces(Vec3 min, Vec3 max);
Shape compound(std::vector<Placed> members);
/// A frame that is square to nothing.
Transform askew(Vec3 origin = {});

/// From one kernel that all tests share.
std::shared_ptr<const Mesh> meshOf(const Shape& shape);
std::shared_ptr<const Brep> brepOf(const Shape& shape);
/// Without any shortcut.
Body byOpenCascade(const Shape& shape);

double areaOf(const Mesh& mesh);
double enclosedVolume(const Mesh& mesh);
double enclosedVolume(const Brep& brep);

/// Watertight, outward, of this volume, and with triangles as near to it as the deviation says.
void expectSoundMesh(const Mesh& mesh, double volume, double relativeTolerance = 1e-6);
/// Closed shells of planar faces, whose loops turn the right way and repeat no point.
void expectSoundBrep(const Brep& brep);
/// The mesh, the B-rep and OpenCASCADE's solid are sound, and of this volume.
void expectSolid(const Shape& shape, double volume, double relativeTolerance = 1e-6);
void expectBox(const Shape& shape, const Box3& box, double tolerance = 1e-4);

} // namespace gusset::test
