#version 330 core
// One triangle that covers the window.

in vec2 point;

out vec2 place;

void main()
{
    place = vec2(point.x, -point.y) * 0.5 + 0.5;
    gl_Position = vec4(point, 0.0, 1.0);
}
