#version 330 core

in vec3 point;
in vec4 colour;

uniform mat4 projection;
uniform vec4 clipPlane;

out vec4 front;
out vec4 back;

void main()
{
    front = back = colour;
    gl_ClipDistance[0] = dot(clipPlane, vec4(point, 1.0));
    gl_Position = projection * vec4(point, 1.0);
}
