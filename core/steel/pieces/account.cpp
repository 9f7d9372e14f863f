#include "core/steel/pieces/account.h"

namespace gusset::steel {

const char* faceName(Face face)
{
    constexpr std::array names{"front", "back", "top", "bottom", "start", "end"};
    return names.at(static_cast<std::size_t>(face));
}

Face faceOf(const Hole& hole, const Pose& pose)
{
    const Vec3 way = hole.direction;
    if (std::abs(way.x) > std::max(std::abs(way.y), std::abs(way.z)))
        return hole.centre.x < pose.size.x / 2 ? Face::Start : Face::End;
    if (std::abs(way.z) > std::abs(way.y))
        return hole.centre.z > 0 ? Face::Top : Face::Bottom;
    const bool isBehindSteel = hole.ends.at(way.y > 0 ? 0 : 1).facesSteel;
    return isBehindSteel && (hole.centre.y > 0 || hole.isBlind) ? Face::Back : Face::Front;
}

Transform poseInWorld(const Model& model, const Account& account, Index part)
{
    return model.parts[part].placement * account.poses[part];
}

std::string gradeOf(const Model& model, const Part& part)
{
    return part.material == noIndex ? "" : model.materials[part.material].name;
}

} // namespace gusset::steel
