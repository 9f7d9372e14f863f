#version 330 core

in vec2 place;

uniform sampler2D overlay;

out vec4 fragment;

void main()
{
    fragment = texture(overlay, place);
}
