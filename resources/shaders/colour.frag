#version 330 core

in vec4 front;
in vec4 back;

uniform mat4 projection;
uniform vec4 skyColour;

out vec4 fragment;

// In perspective, the far side of a deep model fades, or its members would merge with the near ones.
float haze()
{
    if (projection[3][3] != 0.0)
        return 0.0;
    float nearest = projection[3][2] / (projection[2][2] - 1.0);
    float depth = projection[3][2] / (projection[2][2] + 1.0) - nearest;
    float share = (1.0 / gl_FragCoord.w - nearest) / depth;
    return smoothstep(20000.0, 90000.0, depth) * clamp(1.2 * share - 0.25, 0.0, 0.7);
}

void main()
{
    fragment = gl_FrontFacing ? front : back;
    fragment.rgb = mix(fragment.rgb, skyColour.rgb, haze());
}
