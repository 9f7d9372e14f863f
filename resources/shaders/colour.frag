#version 330 core

in vec4 front;
in vec4 back;

out vec4 fragment;

void main()
{
    fragment = gl_FrontFacing ? front : back;
}
