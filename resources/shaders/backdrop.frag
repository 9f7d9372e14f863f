#version 330 core

in vec2 place;

uniform vec4 skyColour;
uniform vec4 groundColour;

out vec4 fragment;

void main()
{
    fragment = mix(skyColour, groundColour, place.y);
}
