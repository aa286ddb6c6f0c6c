import "@fontsource-variable/inter/wght.css"
import "@fontsource-variable/jetbrains-mono/wght.css"
import { mount } from "svelte"
import "./styles/tokens.css"
import "./styles/base.css"
import Gate from "./shell/Gate.svelte"

mount(Gate, { target: document.body })
